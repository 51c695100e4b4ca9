"""How often the quality flags accuse the honest, and catch a fabricator."""

import numpy as np

from tests.benchmarks.figures import Figure
from tests.fieldwork.monitoring.fieldwork import false_flag_rate, power


def measure():
    rng = np.random.default_rng(2026)
    for each in (20, 50, 100, 200):
        rate = 100 * false_flag_rate(rng, 100, 50, each)
        yield Figure(f"honest interviewers flagged, {each} interviews each", rate, "%", at_most=5)
        yield Figure(f"fabricators caught, {each} interviews each", 100 * power(rng, 200, 50, each), "%")
