"""Pure functions on numbers and NumPy arrays: one implementation for one audit or a million."""
