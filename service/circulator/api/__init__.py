"""The HTTP service. Only `create_app` is public."""

from circulator.api.app import create_app

__all__ = ["create_app"]
