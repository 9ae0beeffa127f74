"""Reading people files as they come."""
