"""The study that is being edited."""
