"""Replays the home's recorded history at several budgets, beside live control."""
