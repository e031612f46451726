"""Stage 1: from sentence pairs to linked words and phrases."""
