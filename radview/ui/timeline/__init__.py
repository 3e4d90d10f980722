"""Time: the player, its controls and the age of live data."""
