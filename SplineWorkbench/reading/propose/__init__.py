"""Proposes a role for each part. `proposal.propose` takes the steps in order."""
