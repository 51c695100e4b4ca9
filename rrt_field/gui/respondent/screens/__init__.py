"""What each step of the interview shows."""
