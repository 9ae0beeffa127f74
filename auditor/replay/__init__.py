"""Rebuilding a past audit offline: from a cassette, an audit folder or a folder of exports."""
