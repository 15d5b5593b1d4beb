"""The parts that every regulation's document has."""
