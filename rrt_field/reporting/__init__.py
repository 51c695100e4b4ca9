"""Figures in words, for the commands, the screens and the report alike."""
