"""What a shaft's drawing shows, and where. `model.sheet` makes TechDraw's objects of it."""
