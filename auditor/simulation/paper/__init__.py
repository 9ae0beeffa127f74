"""Reproducing the tables and figures of Imana, Korolova and Heidemann (FAccT 2025)."""
