"""Decides whether the battery may be driven, and watches whether it does as it is told."""
