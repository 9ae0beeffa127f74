"""Figures that users bring: platforms' exports and tables of counts, and the checklist for running ads by hand."""
