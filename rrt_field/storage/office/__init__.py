"""The supervisor's store."""
