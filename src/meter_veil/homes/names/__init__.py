"""What the names of columns, registers and units mean."""
