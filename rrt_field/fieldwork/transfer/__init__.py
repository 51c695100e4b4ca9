"""Kits out to the tablets; bundles and paper answers in."""
