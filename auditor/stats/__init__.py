"""Arrays to arrays: one implementation for one audit or a million."""
