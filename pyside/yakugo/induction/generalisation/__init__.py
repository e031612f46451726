"""Stage 3: from a word's examples to its rules."""
