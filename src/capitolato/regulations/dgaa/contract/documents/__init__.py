"""The documents of `draft` and `variant`."""
