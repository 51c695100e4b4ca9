"""The population's distribution, from answers whose thresholds were recorded."""

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from rrt_field.analysis.distribution.fit import Fit
from rrt_field.analysis.distribution.heap import Heap
from rrt_field.analysis.estimation.bounds import beyond_bounds
from rrt_field.analysis.estimation.cautions import sample_warnings
from rrt_field.analysis.estimation.domains import domain_column
from rrt_field.analysis.estimation.estimator import Estimator
from rrt_field.analysis.estimation.weight_cautions import refuse_negative_weights
from rrt_field.analysis.results import Interval
from rrt_field.analysis.scoring.samples import Sample, scored_samples
from rrt_field.basics.arrays import Bools, Floats
from rrt_field.basics.settings import plain
from rrt_field.errors import AnalysisError, suggest
from rrt_field.study.model import Study
from rrt_field.study.responses import ResponseTable, TextColumn
from rrt_field.techniques.amounts.base import Amounts
from rrt_field.techniques.threshold import ThresholdTechnique

FEWEST_FOR_CURVE = 20
_CURVE_POINTS = 50


@dataclass(frozen=True, eq=False)
class Distribution:
    """The distribution of one question's values between its bounds, from `n` answers.

    Each interval is a 95% one for that figure alone. A quantile at a bound means "there or beyond". `domain` is None
    for everybody, and `lines` are the question's own.
    """

    question: str
    version: str
    n: int
    warnings: tuple[str, ...]
    _grid: Amounts = field(repr=False)
    _fit: Fit = field(repr=False)
    _heap: Heap | None = field(repr=False)
    domain: str | None
    lines: tuple[float, ...]

    def share_below(self, amount: float) -> Interval:
        """The share of the population whose value is below `amount`, which must lie within the bounds."""
        grid = self._grid
        if not grid.lower < amount <= grid.upper:
            raise AnalysisError(
                f"The answers say nothing about that amount. Give one above {plain(grid.lower)} and at most "
                f"{plain(grid.upper)}, the bounds of '{self.question}'."
            )
        asked = self._fit.share_below(amount)
        return asked if self._heap is None else self._heap.share_below(amount, asked)

    def quantile(self, share: float) -> Interval:
        """The amount below which this share of the population lies, rounded down to one that can be drawn."""
        if not 0 < share < 1:
            raise AnalysisError("A quantile's share must lie between 0 and 1, such as 0.5 for the median.")
        asked = self._fit.quantile
        return asked(share) if self._heap is None else self._heap.quantile(share, asked)

    @cached_property
    def median(self) -> Interval:
        return self.quantile(0.5)

    @cached_property
    def quartiles(self) -> tuple[Interval, Interval]:
        """The lower and the upper one."""
        lower, upper, median = self.quantile(0.25), self.quantile(0.75), self.median.estimate
        # One may be smoothed and its neighbour not.
        return replace(lower, estimate=min(lower.estimate, median)), replace(
            upper, estimate=max(upper.estimate, median)
        )

    @cached_property
    def curve(self) -> tuple[tuple[float, Interval], ...]:
        """Evenly spaced amounts, each with the share below it. The shares and both ends never fall."""
        amounts = self._curve_amounts().tolist()
        found = np.array([(each.estimate, each.low, each.high) for each in map(self.share_below, amounts)])
        rising = np.maximum.accumulate(found).tolist()
        return tuple((at, Interval(share, None, *ends)) for at, (share, *ends) in zip(amounts, rising, strict=True))

    def _curve_amounts(self) -> Floats:
        """Uneven amounts may reach so far that a curve over all of them would show nothing."""
        grid = self._grid
        if grid.size <= _CURVE_POINTS:
            return grid.amounts
        first, last = grid.amounts[0], grid.upper
        if grid.even_step is None:
            lower, upper = (each.estimate for each in self.quartiles)
            reach = 3 * max(upper - lower, abs(upper) / 4) or grid.width / 20
            first, last = max(first, lower - reach), min(last, max(upper + reach, *self.lines, first))
        amounts: Floats = grid.amounts[np.unique(grid.positions(np.linspace(first, last, _CURVE_POINTS)))]
        return amounts


def distribution(
    study: Study, table: ResponseTable, *, question: str | None = None, by: str | None = None, domain: str | None = None
) -> Distribution:
    """Estimate the distribution of a `disclosed` question, by default the study's first such question.

    With `by`, a column or a choice question, it is that of the people whose value there is `domain`. Raises
    `RrtFieldError` if the question records no thresholds, or there are fewer than 20 answers.
    """
    if (by is None) != (domain is None):
        raise AnalysisError("Give both 'by' and 'domain', such as by=\"region\" and domain=\"North\", or neither.")
    disclosed = (each.id for each in study.questions if each.technique.records_threshold)
    samples = scored_samples(study, table, question or next(disclosed, None))
    # If the question's meaning changed, the newest version that has enough answers.
    sample = max(samples, key=lambda each: (has_distribution(each), each.n >= FEWEST_FOR_CURVE))
    if by is None or domain is None:
        return distribution_of(sample)
    column = domain_column(table, by)
    if domain not in column.labels:
        raise AnalysisError(f"No row has '{domain}' in '{by}'. {suggest(domain, column.labels[:30])}")
    return _Disclosed(sample).distribution(column.equals(domain), domain)


def has_distribution(sample: Sample) -> bool:
    return any(sample.column.versions[each].technique.records_threshold for each in sample.versions)


def distribution_of(sample: Sample) -> Distribution:
    return _Disclosed(sample).distribution(np.ones(len(sample.table), dtype=bool), None)


def distributions_by(sample: Sample, by: str) -> dict[str, Distribution | None]:
    """For each domain that has an answer. None where they are too few."""
    column, disclosed = domain_column(sample.table, by), _Disclosed(sample)
    design = disclosed.asked.design
    counts = TextColumn(column.codes[design.rows], column.labels).tally(design.answered)
    return {
        label: disclosed.distribution(column.equals(label), label) if counts[label] >= FEWEST_FOR_CURVE else None
        for label in column.labels
        if counts[label]
    }


class _Disclosed:
    """The part of a sample whose thresholds were recorded."""

    def __init__(self, sample: Sample) -> None:
        question, technique = sample.question, sample.question.technique
        if not has_distribution(sample) or not isinstance(technique, ThresholdTechnique):
            raise AnalysisError(f"A distribution needs a 'disclosed' question, and '{question.id}' is not one.")
        disclosed = np.array([version.technique.records_threshold for version in sample.column.versions])
        self._technique, self._whole = technique, sample.only(disclosed[sample.column.version])
        self.asked = self._whole.of_those_asked()

    def distribution(self, group: Bools, domain: str | None) -> Distribution:
        """`group` runs over the table. It keeps the weights and the design of the whole sample."""
        whole, asked, question = self._whole, self.asked, self.asked.question
        inside = asked.design.answered & group[asked.design.rows]
        if (answers := int(inside.sum())) < FEWEST_FOR_CURVE:
            where = "" if domain is None else f" in '{domain}'"
            raise AnalysisError(
                f"A distribution needs at least {FEWEST_FOR_CURVE} answers, and '{question.id}' has {answers}{where}."
            )
        refuse_negative_weights(asked, "A distribution")
        grid, lines = self._technique.grid, self._technique.goal_lines
        return Distribution(
            question=question.id,
            version=question.version,
            n=int(np.count_nonzero(whole.design.answered & group[whole.design.rows])),
            warnings=()
            if domain is not None
            else (*sample_warnings(whole), *beyond_bounds(asked, Estimator(asked).means.at(0))),
            domain=domain,
            lines=lines,
            _grid=grid,
            _fit=Fit(asked, inside, grid, lines),
            _heap=Heap.of(whole, group),
        )
