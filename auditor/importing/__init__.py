"""Exports and past ads as an audit's polls."""
