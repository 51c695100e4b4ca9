"""Reviewing interviews, without seeing their answers."""
