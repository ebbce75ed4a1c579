"""Runs the engine's controller in time: samples in, commands and reports out."""
