"""What the supervisor decides in mid-fieldwork."""
