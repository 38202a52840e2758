"""Loads and calls a handler in an environment like that of AWS Lambda."""
