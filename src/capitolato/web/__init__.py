"""The local page: a thin shell over the jobs and documents that the commands use."""
