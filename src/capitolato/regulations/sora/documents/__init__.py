"""The dossier, and the four areas for a GIS."""
