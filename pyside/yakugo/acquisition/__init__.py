"""Suggestions from a corpus, for a user to edit: technical terms and translation patterns."""
