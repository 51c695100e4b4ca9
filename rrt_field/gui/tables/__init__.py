"""Files in and out: previewing a table before it is imported, and the Export page."""
