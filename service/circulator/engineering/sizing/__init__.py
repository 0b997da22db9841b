"""The flow and the head that a building needs, by the guides."""
