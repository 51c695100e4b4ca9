"""One file a technique: its parameters, its draw, what is recorded and its score."""
