"""The PDF report: its contents are worked out without Qt, and then laid out on pages."""
