"""Commands, task panels and view providers. Holds no engineering."""
