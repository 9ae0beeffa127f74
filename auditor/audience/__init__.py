"""Balanced, flipped audiences."""
