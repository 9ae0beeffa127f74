"""Probabilities of race, gender and age group, and their error rates."""
