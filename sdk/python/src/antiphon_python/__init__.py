"""Serves the Python Lambda handler of an Alexa skill to the Antiphon platform."""
