"""Many audits at once, on a platform whose skew is known."""
