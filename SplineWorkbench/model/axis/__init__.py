"""A whole axis from an answer of `design`: its Bodies, their joints, and the job that it keeps."""
