"""The supervisor's Estimates page."""
