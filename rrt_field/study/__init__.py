"""The study, its file and its responses."""
