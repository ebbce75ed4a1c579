"""A file's numbers, as one series for each column and register."""
