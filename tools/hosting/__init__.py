"""Random components, each with a C host and a model of that host in ML."""
