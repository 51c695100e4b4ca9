"""Reading and writing CSV, xlsx, Stata and SPSS."""
