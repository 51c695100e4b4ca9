"""The interviewer's own questions, and the controls that take an open answer."""
