"""Randomized response surveys, face to face and offline."""
