"""A table → the role of each column, from its header, its values and its neighbours."""
