"""The controller and the paper's mathematics, in plain Python on numpy.

Nothing here imports Home Assistant, reads a clock or touches a file. Energy is in kWh, power in
kW and time in seconds since the epoch (UTC). Import and charge are positive.
"""
