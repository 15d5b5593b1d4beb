"""The document of `classify`."""
