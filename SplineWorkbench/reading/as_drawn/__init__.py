"""The last step: a duty is held against the solids, wherever its values came from."""
