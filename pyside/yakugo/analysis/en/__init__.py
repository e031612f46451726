"""The English analyser."""
