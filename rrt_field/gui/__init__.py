"""Screens that show state and emit intent. The only package that imports Qt."""
