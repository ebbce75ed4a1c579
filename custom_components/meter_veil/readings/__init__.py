"""Reads what the home does, now and in the past, and refuses what cannot be trusted."""
