"""Fault trees, from Open-PSA XML or from a table of gates."""
