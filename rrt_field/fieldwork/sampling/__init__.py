"""From a frame to a sample."""
