"""What leaves the office for other software."""
