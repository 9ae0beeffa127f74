"""Stored rows to checks, outcomes and sentences."""
