"""Design in a machine that is drawn already: what the model gives, and what must change."""
