"""Turning a series into mean powers on a regular grid."""
