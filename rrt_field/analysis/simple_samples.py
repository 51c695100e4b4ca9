"""Estimates from many simple random samples at once, equal to what the general routine gives for each."""

import numpy as np

from rrt_field.analysis.intervals import Means, mean_intervals, student_t
from rrt_field.errors import AnalysisError
from rrt_field.techniques.base import Technique
from rrt_field.techniques.settings import Floats


def simple_means(scores: Floats, technique: Technique, method: str, population: float | None = None) -> Means:
    """The mean of each sample along the last axis, drawn without replacement from `population` units."""
    size = scores.shape[-1]
    if size < 2:
        raise AnalysisError("A standard error needs a sample of at least 2.")
    noise = technique.noise(scores)
    return means_from_summaries(
        scores.mean(axis=-1),
        scores.var(axis=-1, ddof=1),
        None if noise is None else noise.mean(axis=-1),
        size,
        population,
        technique.two_scores(method),
    )


def means_from_summaries(
    mean: Floats,
    variance: Floats,
    noise: Floats | None,
    size: int,
    population: float | None,
    two_scores: tuple[float, float] | None,
) -> Means:
    """The same from each sample's mean score, their variance on n − 1, and their mean unbiased noise, if any."""
    if population is not None and noise is not None:
        variance = variance + size / population * (noise - variance)
    return mean_intervals(mean, np.sqrt(np.maximum(variance, 0) / size), student_t(size - 1), two_scores, size)
