"""Checks and outcomes as sentences: for a reader, for an author to quote, and for a statistician."""
