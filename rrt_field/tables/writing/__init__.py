"""Write a table as CSV, xlsx, Stata or SPSS, with its codebook, or with a script for R."""
