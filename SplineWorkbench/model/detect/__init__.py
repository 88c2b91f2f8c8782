"""Read model: the supports, motion, loads and payloads that a model already holds."""
