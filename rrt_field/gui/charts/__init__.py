"""Plots that the pages and the report share."""
