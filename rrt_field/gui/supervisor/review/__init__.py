"""Reviewing interviews, and correcting their open answers."""
