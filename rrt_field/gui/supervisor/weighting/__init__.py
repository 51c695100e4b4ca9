"""Setting up the weighting, and seeing what it does."""
