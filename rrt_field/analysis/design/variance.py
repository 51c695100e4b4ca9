"""The one variance routine: of the total of any variable, under any design, for all domains in one pass.

With a correction c for each unit and a = c/Σc, every parent adds Σc·(t − Σa·t)²/(1 − Σa²) over its units' totals t.
With c = 1 − π that is Deville's estimator. With c = 1 − n/N throughout it is the usual (1 − f)·n/(n − 1)·Σ(t − t̄)².
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rrt_field.analysis.grouping import crossed, ratio, sums
from rrt_field.basics.arrays import Floats, Indices

_CERTAIN = 1e-9


@dataclass(frozen=True, eq=False)
class Stage:
    """One stage's units. Those with no sibling to be compared with are gathered under one extra, last parent."""

    unit: Indices | None
    parent: Indices
    correction: Floats
    parent_correction: Floats
    parent_factor: Floats
    units: int
    lonely_parents: Indices

    @classmethod
    def of(cls, unit: Indices | None, parent: Indices, correction: Floats, parents: int, units: int) -> "Stage":
        correction = np.where(correction < _CERTAIN * correction.max(initial=0), 0, correction)
        lonely = sums(parent, np.sign(correction), parents) == 1
        if lonely.any():
            parent = np.where(lonely[parent], parents, parent)
        together = sums(parent, correction, parents + 1)
        factor = ratio(together**2, together**2 - sums(parent, correction**2, parents + 1))
        factor[parents] = 1
        return cls(unit, parent, correction, together, factor, units, np.flatnonzero(lonely))


class _StageByDomain:
    """A stage cut into cells, one for each unit and domain that share a row. The other cells' totals are zero."""

    def __init__(self, stage: Stage, domain: Indices, domains: int) -> None:
        self._stage, self._domains = stage, domains
        if stage.unit is None:
            self._cell, self._cell_domain, parent, self._correction = None, domain, stage.parent, stage.correction
        else:
            self._cell, unit, self._cell_domain = crossed(stage.unit, domain)
            parent, self._correction = stage.parent[unit], stage.correction[unit]
        self._group, parent, self._group_domain = crossed(parent, self._cell_domain)
        self._lonely = parent == len(stage.parent_factor) - 1
        self._factor, self._whole = stage.parent_factor[parent], stage.parent_correction[parent]
        present = sums(self._group, self._correction, len(parent))
        self._absent = np.where(self._lonely, 0, np.maximum(self._whole - present, 0))
        lonely_present = sums(self._group_domain, present * self._lonely, domains)
        self._lonely_absent = np.maximum(stage.parent_correction[-1] - lonely_present, 0)

    def moments(self, values: Floats, power: int) -> Floats:
        """The variance, or with a `power` of 3 the same sum of cubes."""
        totals = values if self._cell is None else sums(self._cell, values, len(self._cell_domain))
        groups = len(self._whole)
        centres = ratio(sums(self._group, self._correction * totals, groups), self._whole)
        overall = np.zeros(self._domains)
        if len(self._stage.lonely_parents):
            overall = sums(self._cell_domain, totals, self._domains) / self._stage.units
            centres = np.where(self._lonely, overall[self._group_domain], centres)
        off = totals - centres[self._group]
        powers = sums(self._group, self._correction * (off * off if power == 2 else off * off * off), groups)
        by_group = self._factor * (powers + self._absent * (-centres) ** power)
        found: Floats = sums(self._group_domain, by_group, self._domains) + self._lonely_absent * (-overall) ** power
        return found

    def whole_moments(self, values: Floats) -> tuple[float, float]:
        """Both `moments` where all rows are one domain, in a fraction of the time."""
        totals = values if self._cell is None else sums(self._cell, values, len(self._cell_domain))
        off, weighted = self._scratch
        np.multiply(self._correction, totals, out=weighted)
        centres = ratio(sums(self._group, weighted, len(self._whole)), self._whole)
        if len(self._stage.lonely_parents):
            centres[self._lonely] = totals.sum() / self._stage.units
        np.subtract(totals, centres.take(self._group, out=off, mode="clip"), out=off)
        np.multiply(self._cell_factor, off, out=weighted)
        square = float(weighted @ off)
        weighted *= off
        return square, float(weighted @ off)

    def skewness(self, square: Floats, cube: Floats) -> Floats:
        # Sampling without replacement leaves a studentized mean about as skewed as it was.
        skew: Floats = ratio(cube, square**1.5) * np.sqrt(self._usual_correction)
        return np.clip(skew, -1, 1)

    @cached_property
    def _scratch(self) -> Floats:
        """Fresh arrays of this size cost more than the arithmetic on them."""
        return np.empty((2, len(self._group)))

    @cached_property
    def _cell_factor(self) -> Floats:
        return self._factor[self._group] * self._correction

    @cached_property
    def _usual_correction(self) -> float:
        correction = self._stage.correction
        return float(correction.sum() / max(np.count_nonzero(correction), 1))


class DesignVariance:
    """The variance of each domain's total. A domain keeps the whole design: other rows count as zeros."""

    def __init__(self, stages: tuple[Stage, ...], domain: Indices, domains: int) -> None:
        self._stages = [_StageByDomain(stage, domain, domains) for stage in stages]
        sampled = (cut for stage, cut in zip(stages, self._stages, strict=True) if stage.correction.any())
        # In a census only the draws vary, and they do so row by row.
        self._first_sampled = next(sampled, None) or _StageByDomain(
            Stage.of(None, np.zeros_like(domain), np.ones(len(domain)), 1, len(domain)), domain, domains
        )

    def of(self, weighted_values: Floats) -> Floats:
        variances: Floats = np.sum([stage.moments(weighted_values, 2) for stage in self._stages], axis=0)
        return variances

    def skewness(self, weighted_values: Floats) -> Floats:
        """Of each domain's total, from the units of the first stage that is a sample."""
        stage, values = self._first_sampled, weighted_values / (np.abs(weighted_values).max(initial=0) or 1)
        return stage.skewness(stage.moments(values, 2), stage.moments(values, 3))

    def with_skewness(self, weighted_values: Floats) -> tuple[float, float]:
        """Both at once, where there is one domain. Calibration and regression need this for many variables."""
        moments = {stage: stage.whole_moments(weighted_values) for stage in {*self._stages, self._first_sampled}}
        skew = self._first_sampled.skewness(*np.array(moments[self._first_sampled])[:, None])
        return sum(moments[stage][0] for stage in self._stages), float(skew[0])
