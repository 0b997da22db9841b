"""Runs a WSGI application under gunicorn, with the settings that this service needs."""
