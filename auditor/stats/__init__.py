"""Arrays to arrays: one implementation for one audit or a million.

Audits are the last axis, which may have length 1. The neutral ad and the comparison list come first, everywhere. A
value that is undefined is NaN.
"""
