"""audit.db: the frozen plan, every poll as received, and every event. It holds no names."""
