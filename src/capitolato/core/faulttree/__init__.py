"""Fault trees: their exact probability, cut sets and importances. No files and no rules."""
