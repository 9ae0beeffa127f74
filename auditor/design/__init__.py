"""What an audit is: audit.toml in, the frozen plan out."""

YEAR = 2026
"""Ages are counted in this year unless another is given, so that a result does not change with the calendar."""
