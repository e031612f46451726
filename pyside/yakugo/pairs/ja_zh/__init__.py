"""Japanese to Chinese."""
