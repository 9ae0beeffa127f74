"""Driving an audit on a platform: launch, polling, stop and teardown."""
