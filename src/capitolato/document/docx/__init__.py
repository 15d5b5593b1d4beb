"""A document as a Word file, to AER(EP).P-6 §2.3."""
