"""One subpackage a platform. `auditor` finds them through entry points and never imports them."""
