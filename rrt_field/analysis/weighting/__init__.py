"""What the weighting does to the sample, the weights and the estimates."""
