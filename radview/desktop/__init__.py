"""Registering radview and its file types with the current user's desktop."""
