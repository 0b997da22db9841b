"""Pump curves, and what a pump does on a system."""
