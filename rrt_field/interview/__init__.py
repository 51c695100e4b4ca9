"""The interview as a plain state machine, and its random sources."""
