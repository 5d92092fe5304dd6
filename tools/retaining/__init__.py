"""Finds programs that keep more alive as C than their source does."""
