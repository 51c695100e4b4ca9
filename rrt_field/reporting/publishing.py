"""The one rule on what screens, text and reports may show. Only a program is given figures from fewer answers."""

from dataclasses import replace

from rrt_field.analysis.estimation.domains import FEWEST_ANSWERS
from rrt_field.analysis.estimation.estimates import too_few
from rrt_field.analysis.results import Estimate
from rrt_field.analysis.scoring.samples import Sample


def publishable(sample: Sample, estimate: Estimate) -> Estimate:
    if not too_few(sample, estimate.n, estimate.not_applicable):
        return estimate
    reason = f"With fewer than {FEWEST_ANSWERS} answers, a figure would mean little and could point to a person."
    return replace(estimate, mean=None, total=None, randomization_share=None, warnings=(reason,))
