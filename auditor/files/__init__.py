"""Bytes to rows, for people files and exports alike."""
