"""JSON in and out, the schemas of the answers, and the contract's components."""
