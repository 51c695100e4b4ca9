"""Kits out and bundles in."""
