"""From scores and weights to each domain's mean and total."""

from functools import cached_property

import numpy as np

from rrt_field.analysis.estimation.intervals import (
    Means,
    skewed_intervals,
    total_intervals,
    wilson_intervals,
)
from rrt_field.analysis.estimation.student import student_t
from rrt_field.analysis.grouping import crossed, ratio, sums
from rrt_field.analysis.scoring.samples import Sample
from rrt_field.basics.arrays import Floats, Indices

_ROUNDING = 1e-12


class Estimator:
    """The figures of all domains at once. `domain` gives each row of the sample's design a code below `domains`."""

    def __init__(self, sample: Sample, domain: Indices | None = None, domains: int = 1) -> None:
        self._sample, self._design, self._domains = sample, sample.design, domains
        self._domain = np.zeros_like(self._design.rows) if domain is None else domain
        self._variance = self._design.variance(self._domain, domains)
        self._weighted = self._design.weights * sample.scores
        self.answers = self._sums(self._design.answered.astype(float))
        self._size, self._total = self._sums(self._design.weights), self._sums(self._weighted)
        self._mean = ratio(self._total, self._size)

    @cached_property
    def units(self) -> Floats:
        """How many first-stage units hold each domain's answers."""
        unit, answered = self._design.stages[0].unit, self._design.answered
        if unit is None:
            return self.answers
        if self._domains == 1:
            return np.array([np.count_nonzero(np.bincount(unit, answered))], dtype=float)
        return sums(crossed(unit[answered], self._domain[answered]).second, None, self._domains)

    @cached_property
    def means(self) -> Means:
        se = ratio(self._error(self._variance.of(self._residuals) + self._randomization), abs(self._size))
        if self._two_scores is None:
            return skewed_intervals(self._mean, se, self._t, self._variance.skewness(self._residuals))
        effective = np.maximum(ratio(self._size**2, self._sums(self._design.weights**2)), 1)
        return wilson_intervals(self._mean, se, self._t, self._two_scores, effective)

    @cached_property
    def totals(self) -> Means:
        se = self._error(self._variance.of(self._weighted) + self._randomization)
        if self._two_scores is None:
            return skewed_intervals(self._total, se, self._t, self._variance.skewness(self._weighted))
        return total_intervals(self._total, se, self._t, self.means, self._size)

    @property
    def exact(self) -> bool:
        """Everybody was asked, and openly: there is nothing to be unsure of."""
        randomized = any(part.technique.randomized for part in self._sample.parts)
        return not randomized and bool((self._design.fractions == 1).all())

    def difference_error(self, first: int, second: int) -> float:
        """The standard error of one domain's mean minus another's, their covariance included."""
        scale = np.zeros(self._domains)
        scale[first], scale[second] = 1 / self._size[first], -1 / self._size[second]
        variance = self._design.variance().of(self._residuals * scale[self._domain])[0] + self._randomization @ scale**2
        return float(np.sqrt(max(variance, 0)))

    @property
    def _two_scores(self) -> tuple[float, float] | None:
        return None if self.exact else self._sample.two_scores

    @cached_property
    def _residuals(self) -> Floats:
        return self._weighted - self._design.weights * self._mean[self._domain]

    @cached_property
    def _randomization(self) -> Floats:
        """The noise of the draws that the finite-population correction would wrongly take away."""
        if not self._design.fractions.any():
            return np.zeros(self._domains)
        return self._sums(self._design.fractions * self._design.weights**2 * self._sample.noise)

    @cached_property
    def _t(self) -> Floats:
        # A small domain's variance rests on its own few units, however many the design has.
        return student_t(np.clip(self.units - 1, 1, self._design.degrees_of_freedom))

    def _error(self, variance: Floats) -> Floats:
        error = np.sqrt(np.maximum(variance, 0))
        return np.where(error > _ROUNDING * self._sums(np.abs(self._weighted)), error, 0)

    def _sums(self, values: Floats) -> Floats:
        return values.sum(keepdims=True) if self._domains == 1 else sums(self._domain, values, self._domains)
