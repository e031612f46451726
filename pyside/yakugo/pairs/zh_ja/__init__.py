"""Chinese to Japanese."""
