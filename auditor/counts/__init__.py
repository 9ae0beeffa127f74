"""Counts that users bring: typed totals, or a table of them."""
