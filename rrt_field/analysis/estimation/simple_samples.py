"""Estimates from many simple random samples at once, equal to what the general routine gives for each."""

import numpy as np

from rrt_field.analysis.estimation.intervals import Means, skewed_intervals, wilson_intervals
from rrt_field.analysis.estimation.student import student_t
from rrt_field.analysis.grouping import ratio
from rrt_field.basics.arrays import Floats


def means_from_summaries(
    mean: Floats,
    variance: Floats,
    third: Floats,
    noise: Floats | None,
    size: int,
    population: float | None,
    two_scores: tuple[float, float] | None,
) -> Means:
    """From each sample's mean score, their second and third moments on n − 1, and their mean unbiased noise."""
    skew = np.clip(ratio(third, variance * np.sqrt(variance * size)), -1, 1)
    if population is not None and noise is not None:
        variance = variance + size / population * (noise - variance)
    se, t = np.sqrt(np.maximum(variance, 0) / size), student_t(size - 1)
    return (
        skewed_intervals(mean, se, t, skew) if two_scores is None else wilson_intervals(mean, se, t, two_scores, size)
    )
