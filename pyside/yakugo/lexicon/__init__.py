"""General bilingual lexicons, for the words that no dictionary has a rule for."""
