"""The parts of the paper that the integration does not run. The rest is in `engine.paper`."""
