"""What the tools that test, lint and fuzz tenon are made of."""
