"""Estimation, planning and simulation: arrays in, frozen results out."""
