"""What planning needs of a question and of the sizes asked for."""

import math
from numbers import Integral

from rrt_field.errors import AnalysisError
from rrt_field.study.model import Question
from rrt_field.techniques.priors import Distribution

_LARGEST_VALUES = 1e12


def prior_of(question: Question) -> Distribution:
    technique = question.technique
    if not technique.prior_families:
        raise AnalysisError(f"'{question.id}' is a {technique.name} question, which has nothing to plan. Pick another.")
    return require_usable(technique.belief, f"the question '{question.id}'")


def require_usable(prior: Distribution | None, owner: str) -> Distribution:
    if prior is None:
        raise AnalysisError(f"There is no 'prior' for {owner}. Planning needs a rough idea of the values: add one.")
    if not math.isfinite(prior.moments()[0]):
        raise AnalysisError(f"The 'prior' of {owner} has no mean. Raise 'prior.shape' above 1.")
    size = max(abs(prior.moments()[0]), prior.spread)
    if size > _LARGEST_VALUES:
        raise AnalysisError(f"The values in the 'prior' of {owner} are too large. Check it, or use a larger unit.")
    if prior.spread < max(1e-4, size / 1e9):
        raise AnalysisError(
            f"The values in the 'prior' of {owner} are too close together. Check it, or use a smaller unit."
        )
    return prior


def require_count(what: str, count: int, least: int, most: int) -> None:
    if not isinstance(count, Integral) or not least <= count <= most:
        raise AnalysisError(f"The {what} must be a whole number from {least:,} to {most:,}.")


def require_sample_fits(sample_size: int, population_size: float) -> None:
    if not sample_size <= population_size:
        raise AnalysisError(
            f"The sample size ({sample_size:,}) is larger than the population ({population_size:,.0f}). "
            "Reduce the sample size or raise the population size."
        )
