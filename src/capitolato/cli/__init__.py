"""The command line: options, printing and the exit status."""
