"""The population's distribution, from answers whose thresholds were recorded."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from rrt_field.analysis.distribution.heap import Heap
from rrt_field.analysis.distribution.isotonic import RisingCurve
from rrt_field.analysis.estimation.bounds import beyond_bounds, disclosed_answers
from rrt_field.analysis.estimation.cautions import sample_warnings
from rrt_field.analysis.estimation.estimator import Estimator
from rrt_field.analysis.estimation.weight_cautions import refuse_negative_weights
from rrt_field.analysis.results import Interval
from rrt_field.analysis.scoring.samples import Sample, scored_samples
from rrt_field.basics.arrays import Floats
from rrt_field.basics.settings import plain
from rrt_field.errors import AnalysisError
from rrt_field.study.model import Study
from rrt_field.study.responses import ResponseTable
from rrt_field.techniques.amounts.base import Amounts
from rrt_field.techniques.threshold import ThresholdTechnique

FEWEST_FOR_CURVE = 20
_CURVE_POINTS = 50


@dataclass(frozen=True, eq=False)
class Distribution:
    """The distribution of one question's values between its bounds, from `n` answers.

    Each interval is a 95% one for that figure alone. A quantile at a bound means "there or beyond".
    """

    question: str
    version: str
    n: int
    warnings: tuple[str, ...]
    _grid: Amounts = field(repr=False)
    _fit: RisingCurve = field(repr=False)
    _inflation: float = field(repr=False)
    _heap: Heap | None = field(default=None, repr=False)

    def share_below(self, amount: float) -> Interval:
        """The share of the population whose value is below `amount`, which must lie within the bounds."""
        asked = self._share_of_those_asked(amount)
        return asked if self._heap is None else self._heap.share_below(amount, asked)

    def _share_of_those_asked(self, amount: float) -> Interval:
        grid = self._grid
        if not grid.lower < amount <= grid.upper:
            raise AnalysisError(
                f"The answers say nothing about that amount. Give one above {plain(grid.lower)} and at most "
                f"{plain(grid.upper)}, the bounds of '{self.question}'."
            )
        low, high = self._fit.share_ends(amount, self._inflation)
        return Interval(min(max(self._fit.share_at(amount), low), high), None, low, high)

    def quantile(self, share: float) -> Interval:
        """The amount below which this share of the population lies, rounded down to the question's step."""
        if not 0 < share < 1:
            raise AnalysisError("A quantile's share must lie between 0 and 1, such as 0.5 for the median.")
        asked = self._quantile_of_those_asked
        return asked(share) if self._heap is None else self._heap.quantile(share, asked)

    def _quantile_of_those_asked(self, share: float) -> Interval:
        grid = self._grid
        low, high = np.clip(self._fit.amount_ends(share, self._inflation), grid.lower, grid.upper).tolist()
        steps = int(np.searchsorted(grid.amounts, np.clip(self._fit.amount_at(share), low, high), "right"))
        return Interval(float(grid.amount(steps - 1)), None, low, high)

    @cached_property
    def median(self) -> Interval:
        return self.quantile(0.5)

    @cached_property
    def quartiles(self) -> tuple[Interval, Interval]:
        """The lower and the upper one."""
        return self.quantile(0.25), self.quantile(0.75)

    @cached_property
    def curve(self) -> tuple[tuple[float, Interval], ...]:
        """Evenly spaced amounts, each with the share below it. The shares and both ends never fall."""
        positions = np.unique(np.linspace(0, self._grid.size - 1, _CURVE_POINTS).round().astype(np.intp))
        amounts = self._grid.amounts[positions].tolist()
        found = np.array([(each.estimate, each.low, each.high) for each in map(self.share_below, amounts)])
        rising = np.maximum.accumulate(found).tolist()
        return tuple((at, Interval(share, None, *ends)) for at, (share, *ends) in zip(amounts, rising, strict=True))


def distribution(study: Study, table: ResponseTable, *, question: str | None = None) -> Distribution:
    """Estimate the distribution of a `disclosed` question, by default the study's first such question.

    The curve is a design-weighted isotonic regression of the answers on their thresholds. Raises `RrtFieldError` if
    the question records no thresholds or has fewer than 20 answers.
    """
    disclosed = (each.id for each in study.questions if each.technique.records_threshold)
    samples = scored_samples(study, table, question or next(disclosed, None))
    # If the question's meaning changed, the newest version that has enough answers.
    return distribution_of(max(samples, key=lambda each: (has_distribution(each), each.n >= FEWEST_FOR_CURVE)))


def has_distribution(sample: Sample) -> bool:
    return any(sample.column.versions[each].technique.records_threshold for each in sample.versions)


def distribution_of(sample: Sample) -> Distribution:
    question = sample.question
    if not has_distribution(sample) or not isinstance(question.technique, ThresholdTechnique):
        raise AnalysisError(f"A distribution needs a 'disclosed' question, and '{question.id}' is not one.")
    disclosed = np.array([version.technique.records_threshold for version in sample.column.versions])
    sample = sample.only(disclosed[sample.column.version])
    heap, whole, sample = Heap.of(sample), sample, sample.of_those_asked()
    if sample.n < FEWEST_FOR_CURVE:
        raise AnalysisError(
            f"A distribution needs at least {FEWEST_FOR_CURVE} answers, and '{question.id}' has {sample.n}."
        )
    refuse_negative_weights(sample, "A distribution")
    thresholds, reached, weights = (each[sample.design.answered] for each in disclosed_answers(sample))
    weights = weights / weights.mean()
    fit = RisingCurve(thresholds, 1 - reached, weights)
    inflation = _inflation(sample, weights, fit.residuals, len(fit.amounts))
    warnings = (*sample_warnings(whole), *beyond_bounds(sample, Estimator(sample).means.at(0)))
    return Distribution(question.id, question.version, whole.n, warnings, question.technique.grid, fit, inflation, heap)


def _inflation(sample: Sample, weights: Floats, residuals: Floats, amounts: int) -> float:
    """The design effect on one stretch of the curve, by which the likelihood ratio is divided."""
    squares = (weights * residuals) ** 2
    if not squares.any():
        return float((weights**2).mean())
    from_weights = squares.sum() / (weights @ residuals**2)
    design = sample.design
    weighted = np.zeros(len(design.rows))
    weighted[design.answered] = weights * residuals
    variance = design.variance().of(weighted)[0]
    from_clusters = (variance + design.fractions[design.answered] @ squares) / squares.sum()
    # Only neighbours whose thresholds fall on the same stretch add to its variance.
    stretch = max(len(weights) ** (-1 / 3), 1 / amounts)
    return float(from_weights * (1 + max(0, from_clusters - 1) * stretch))
