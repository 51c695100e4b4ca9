"""Scores by any method, and the randomization's part of their variance."""

import numpy as np

from rrt_field.analysis.design.sample_design import AnsweredDesign
from rrt_field.analysis.grouping import ratio, sums
from rrt_field.analysis.scoring.fitted import fitted_scores
from rrt_field.basics.arrays import Floats, Indices
from rrt_field.techniques.base import Responses, Technique
from rrt_field.techniques.threshold import ThresholdTechnique


def score(
    technique: Technique, responses: Responses, method: str, units: Indices | None = None, weights: Floats | None = None
) -> Floats:
    """Only `fitted` reads the first-stage `units` and the `weights`. It fits each row of a samples × n array apart."""
    if method == "fitted" and isinstance(technique, ThresholdTechnique):
        return fitted_scores(technique, responses, units, weights)
    return technique.score(responses, method)


def noise_bound(design: AnsweredDesign, scores: Floats) -> Floats:
    """For threshold techniques: each score's squared distance from its stratum's mean, which includes sampling."""
    drew = design.answered & ~design.skipped
    weighted, weights = (sums(design.stratum, design.weights * drew * each, 0) for each in (scores, 1))
    answers = sums(design.stratum, drew.astype(float), 0)
    centres = np.where(answers > 1, ratio(weighted, weights), ratio(weighted.sum(), weights.sum()))
    factors = np.where(answers > 1, ratio(answers, answers - 1), 1)
    bound: Floats = (scores - centres[design.stratum]) ** 2 * factors[design.stratum] * ~design.skipped
    return bound
