"""CC-CEDICT, and the tables of Chinese words written for the project."""
