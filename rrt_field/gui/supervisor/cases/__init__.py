"""The case list: importing, sampling and assigning."""
