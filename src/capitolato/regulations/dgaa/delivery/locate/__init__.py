"""Sheets → tables, and what kind each is."""
