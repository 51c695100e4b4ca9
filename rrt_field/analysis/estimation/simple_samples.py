"""Estimates from many simple random samples at once, equal to what the general routine gives for each."""

import numpy as np

from rrt_field.analysis.estimation.intervals import Means, mean_intervals, student_t
from rrt_field.basics.arrays import Floats


def means_from_summaries(
    mean: Floats,
    variance: Floats,
    noise: Floats | None,
    size: int,
    population: float | None,
    two_scores: tuple[float, float] | None,
) -> Means:
    """From each sample's mean score, their variance on n − 1, and their mean unbiased noise, if any."""
    if population is not None and noise is not None:
        variance = variance + size / population * (noise - variance)
    return mean_intervals(mean, np.sqrt(np.maximum(variance, 0) / size), student_t(size - 1), two_scores, size)
