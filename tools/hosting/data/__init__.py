"""Random components whose generated header lets the host build ML's data and look into it."""
