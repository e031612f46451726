"""Japanese to English."""
