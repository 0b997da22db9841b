"""Batches of buildings. Each format is read twice: once to enforce the limits, and once to compute."""
