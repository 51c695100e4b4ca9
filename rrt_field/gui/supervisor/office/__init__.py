"""The unlocked office, as every page sees it."""
