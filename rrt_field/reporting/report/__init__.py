"""What the report says. `gui/report` only paints it."""
