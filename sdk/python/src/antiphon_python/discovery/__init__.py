"""Finds and describes the Python code of a skill by reading it. Nothing here runs that code."""
