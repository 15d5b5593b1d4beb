"""The report of `tree`."""
