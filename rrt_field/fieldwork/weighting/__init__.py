"""Population totals, from a file or a frame into the study."""
