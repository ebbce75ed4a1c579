"""Reading a file of any kind into a table of text."""
