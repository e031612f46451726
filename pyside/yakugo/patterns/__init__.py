"""Translation patterns: reading them, and finding where a sentence may meet them.

docs/patterns.md gives the notation. Parsing and generation are in `prolog/patterns`.
"""
