"""Stores, sealing, kits and bundles: all SQL and all cryptography."""
