"""The supervisor tab."""
