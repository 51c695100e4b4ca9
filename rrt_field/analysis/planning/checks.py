"""What planning needs of a question and of the sizes asked for."""

import math
from numbers import Integral

from rrt_field.errors import AnalysisError
from rrt_field.study.model import Question
from rrt_field.techniques.priors import Distribution
from rrt_field.techniques.settings import LARGEST_NUMBER


def prior_of(question: Question) -> Distribution:
    technique, prior = question.technique, question.technique.belief
    if "prior" not in technique.__struct_fields__:
        raise AnalysisError(f"'{question.id}' is a {technique.name} question, which has nothing to plan. Pick another.")
    if prior is None:
        raise AnalysisError(
            f"The question '{question.id}' has no 'prior'. Planning needs a rough idea of the values: add one."
        )
    if not math.isfinite(prior.moments()[0]):
        raise AnalysisError(f"The 'prior' of '{question.id}' has no mean. Raise 'prior.shape' above 1.")
    if not 1e-6 <= prior.spread < LARGEST_NUMBER / 1e3:
        raise AnalysisError(
            f"The values in the 'prior' of '{question.id}' are too {'close together' if prior.spread < 1 else 'large'} "
            "to plan with. Check it, or use another unit."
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
