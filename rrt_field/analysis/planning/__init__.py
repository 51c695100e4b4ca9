"""What a study will give before it is run: exact precision and privacy, and simulation."""
