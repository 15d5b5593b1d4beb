"""The ground side of SORA 2.5."""
