"""Model to model: what is derived from volumes and series."""
