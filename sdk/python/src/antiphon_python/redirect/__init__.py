"""Sends the calls that a skill makes to Alexa and AWS to the platform instead."""
