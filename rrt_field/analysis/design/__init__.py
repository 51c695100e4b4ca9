"""How the sample was drawn, and the variance that follows from it."""
