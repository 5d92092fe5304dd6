"""Random components that implement a header of the host's. Python works out what they print."""
