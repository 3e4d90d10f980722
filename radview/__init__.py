"""Weather-radar composites, volumes and model fields."""

__version__ = "1.0.0"
