"""SVG charts of the pump routes."""
