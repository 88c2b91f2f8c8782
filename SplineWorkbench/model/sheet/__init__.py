"""TechDraw's own views, dimensions, notes and template, for a shaft's drawing."""
