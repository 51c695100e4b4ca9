"""A table's cells in memory, and the work that is done on a whole column at once."""
