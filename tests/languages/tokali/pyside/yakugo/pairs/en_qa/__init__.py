"""English to Tokali."""
