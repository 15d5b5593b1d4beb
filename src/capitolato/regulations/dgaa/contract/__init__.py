"""From a programme to its class, limits and requirements, and to their variants."""
