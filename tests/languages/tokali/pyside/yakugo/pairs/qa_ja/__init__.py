"""Tokali to Japanese."""
