"""Each brand's stand-in under the whole integration, on a measured load."""
