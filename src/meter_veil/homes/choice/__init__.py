"""Choosing the series that make up the home."""
