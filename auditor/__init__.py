"""Test ad delivery for skew by race, gender or age."""
