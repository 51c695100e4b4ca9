"""The main window, and what its tabs share."""
