"""From answers to weighted scores."""
