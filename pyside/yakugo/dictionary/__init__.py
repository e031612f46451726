"""A dictionary on disk: its rule files, its store of pairs, and learning into both."""
