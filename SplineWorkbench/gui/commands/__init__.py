"""The toolbar's and the menu's commands."""
