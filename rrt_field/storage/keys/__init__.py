"""Keys, and the passphrases and codes that protect them."""
