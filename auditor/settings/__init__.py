"""audit.toml: what to test."""
