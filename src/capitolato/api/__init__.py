"""The public functions, starter files, schemas, and the checking and printing of rules."""
