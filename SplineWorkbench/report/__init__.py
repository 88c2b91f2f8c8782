"""Results as text, JSON, HTML and diagrams."""
