"""Turns the engine's setpoints into commands for a real battery, and hands it back.

`Driver` is the way in. Every config becomes a `Profile`. `Steering` decides when to write it and
`Handback` undoes it, both through a `Writer`; `SavedSettings` on disk is always one step ahead.
"""
