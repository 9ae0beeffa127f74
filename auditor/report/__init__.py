"""From what an audit stored to what it found, and report.html."""
