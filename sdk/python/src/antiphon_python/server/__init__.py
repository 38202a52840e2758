"""Receives signed requests from the platform over HTTP."""
