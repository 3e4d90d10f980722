"""Simulated weather, written in the real formats."""
