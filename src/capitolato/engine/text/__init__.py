"""Reads people's words for every job: known phrases, denials and justifications."""
