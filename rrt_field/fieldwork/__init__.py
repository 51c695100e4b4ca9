"""What the office does: assign, merge, review and monitor."""
