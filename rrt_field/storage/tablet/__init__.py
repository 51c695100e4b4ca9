"""The interviewer's store."""
