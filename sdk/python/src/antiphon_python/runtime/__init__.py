"""Loads and calls a handler in surroundings like those of AWS Lambda."""
