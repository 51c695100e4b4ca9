"""From each kind of file to its header and its rows of text."""
