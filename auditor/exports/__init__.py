"""Audits run by hand: the checklist for Ads Manager, and its exports as polls."""
