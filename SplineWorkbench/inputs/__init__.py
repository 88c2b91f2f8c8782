"""Text as people save and type it: encodings, numbers, units, YAML and CSV."""
