"""Meta's Ad Library: saving a search, reading what was saved, and finding leads in it."""
