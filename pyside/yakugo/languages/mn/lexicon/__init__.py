"""The Mongolian stems written for the project, and names."""
