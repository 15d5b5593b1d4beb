"""What the ground-risk jobs share: the flight over a population map, and the heading of its dossier."""
