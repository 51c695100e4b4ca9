"""The interviewer's side of a tablet."""
