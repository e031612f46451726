"""The conventions of each language pair, and of each target language."""
