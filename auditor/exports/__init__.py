"""Reading platforms' exports."""
