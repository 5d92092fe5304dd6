"""Random templates whose primitives and callbacks convert the types of a C header."""
