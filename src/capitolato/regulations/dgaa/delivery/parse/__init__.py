"""Cells → failure conditions, joined across tables by id."""
