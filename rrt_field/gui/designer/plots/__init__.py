"""The designer's plots."""
