"""The amounts that a threshold is drawn from."""
