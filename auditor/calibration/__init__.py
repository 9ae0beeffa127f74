"""How often inferred lists are wrong, measured on people whose attribute is recorded."""
