"""The study designer, planner and simulation."""
