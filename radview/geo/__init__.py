"""Projections, beam geometry and basemap geometry."""
