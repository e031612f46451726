"""Yakugo learns a readable translation dictionary from sentence pairs."""
