"""Document objects, and reading a model into a duty. Uses no Qt."""
