"""A fault tree on its own: its probabilities, cut sets and drawing."""
