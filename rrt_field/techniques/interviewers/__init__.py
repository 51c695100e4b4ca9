"""What only the interviewer asks or says."""
