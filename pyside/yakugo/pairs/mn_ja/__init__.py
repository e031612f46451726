"""Mongolian to Japanese."""
