"""What travels: sealed answers, kits and bundles."""
