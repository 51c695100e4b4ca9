"""The app's own keyboard, for a tablet that has none."""
