"""A tree of pipes: what it loses at its design flows, and the flows that a pump really drives through it."""
