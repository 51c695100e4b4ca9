"""The case list, and who has which case."""
