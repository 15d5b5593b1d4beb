"""A delivery judged against its contract."""
