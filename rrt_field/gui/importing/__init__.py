"""Dialogs that preview a table and settle how it is read."""
