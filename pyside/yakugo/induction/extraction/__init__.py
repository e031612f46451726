"""Stage 2: from linked words to examples."""
