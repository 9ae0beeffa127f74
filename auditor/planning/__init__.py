"""What an audit could detect, and what it would cost, before any money is spent."""
