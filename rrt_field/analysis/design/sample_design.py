"""How the sample was drawn, and what is left of that design among the rows that answered a question."""

from dataclasses import dataclass

import numpy as np

from rrt_field.analysis.design.variance import Stage
from rrt_field.analysis.grouping import ratio, sums
from rrt_field.basics.arrays import Bools, Floats, Indices


@dataclass(frozen=True, eq=False)
class Level:
    """One stage of selection: each row's `unit`, each unit's `parent`, and each parent's units in the `population`.

    The first stage's parents are the strata. `unit` is None where every row is a unit of its own.
    """

    unit: Indices | None
    parent: Indices
    population: Floats | None


@dataclass(frozen=True, eq=False)
class AnsweredDesign:
    """The design for one question. Its `rows` are the answers, and the sampled units outside the population.

    The latter have no weight, so they count as units of the sample and add to no sum. `fractions` is each row's
    sampling fraction: the share of its variance that the finite-population correction takes away.
    """

    rows: Indices
    answered: Bools
    weights: Floats
    fractions: Floats
    stratum: Indices
    stages: tuple[Stage, ...]
    degrees_of_freedom: int
    empty_strata: Indices
    has_total: bool


@dataclass(frozen=True, eq=False)
class SampleDesign:
    """The whole sample, answered or not. `rows` says which rows of the response table it holds.

    `probabilities` is set only where the variance is Deville's. Unless `expands`, the weights give no total.
    """

    rows: Indices
    eligible: Bools
    stratum: Indices
    stratum_names: tuple[str, ...]
    levels: tuple[Level, ...]
    weights: Floats
    probabilities: Floats | None
    expands: bool
    warnings: tuple[str, ...]

    def answered_by(self, answered_in_table: Bools) -> AnsweredDesign:
        """Drop the missing rows, and let each stratum's answers carry their weight."""
        answered = answered_in_table[self.rows] & self.eligible
        strata = len(self.stratum_names)
        wanted = sums(self.stratum, self.weights * self.eligible, strata)
        carried = sums(self.stratum, self.weights * answered, strata)
        remains = answered | ~self.eligible
        kept = slice(None) if remains.all() else np.flatnonzero(remains)
        stratum, answered = self.stratum[kept], answered[kept]
        growth = ratio(wanted, carried)[stratum]
        if self.probabilities is None:
            stages, fractions = self._stages(kept)
        else:
            fractions = self.probabilities[kept] / np.where(answered, growth, 1)
            stages = (Stage.of(None, stratum, 1 - fractions, strata, len(stratum)),)
        empty_strata = np.flatnonzero((wanted > 0) & (carried == 0))
        return AnsweredDesign(
            rows=self.rows[kept],
            answered=answered,
            weights=self.weights[kept] * growth * answered,
            fractions=fractions,
            stratum=stratum,
            stages=stages,
            degrees_of_freedom=max(1, stages[0].units - int(np.count_nonzero(np.bincount(stratum)))),
            empty_strata=empty_strata,
            has_total=self.expands and not len(empty_strata),
        )

    def _stages(self, kept: slice | Indices) -> tuple[tuple[Stage, ...], Floats]:
        stages = []
        reached = np.ones(len(self.stratum_names))  # The product of the earlier stages' fractions, for each parent.
        for level in self.levels:
            unit = None if level.unit is None else level.unit[kept]
            parent = level.parent[kept] if unit is None else level.parent
            present = None if unit is None else np.minimum(sums(unit, None, len(parent)), 1)
            counts = sums(parent, present, len(reached))
            fraction = np.zeros_like(counts) if level.population is None else ratio(counts, level.population)
            correction = (reached * (1 - fraction))[parent]
            if present is not None:
                correction *= present
            stages.append(Stage.of(unit, parent, correction, len(reached), int(counts.sum())))
            reached = (reached * fraction)[parent]
        return tuple(stages), reached if unit is None else reached[unit]
