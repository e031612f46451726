"""Repairing a near match: a stored translation, with what differs in its source replaced."""
