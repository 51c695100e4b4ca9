"""How the sample was drawn, and what is left of that design among the rows that answered a question."""

from dataclasses import dataclass

import numpy as np

from rrt_field.analysis.design.nonresponse import Reach, adjust
from rrt_field.analysis.design.variance import Stage
from rrt_field.analysis.grouping import ratio, sums
from rrt_field.basics.arrays import Bools, Floats, Indices
from rrt_field.study.applicability import Verdicts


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
    """The design for one question. Its `rows` are the answers, those whom the filter `skipped`, and the sampled units
    outside the population.

    Only the `answered` have `weights`, so the others count as units of the sample and add to no sum. A skip is
    `answered` too where the study gives it a value. `whole_weights` are those of answers and skips alike, which
    together stand for the population. `fractions` is each row's sampling fraction: the share of its variance that the
    finite-population correction takes away.
    """

    rows: Indices
    answered: Bools
    skipped: Bools
    weights: Floats
    whole_weights: Floats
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
    `members` is how many people each respondent was chosen from, and NaN for a household that was never listed.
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
    members: Floats | None = None

    def answered_by(self, answers: Bools, verdicts: Verdicts, *, skips_count: bool) -> AnsweredDesign:
        """Drop the missing rows, whose weight goes to their stratum's answers. The arguments run over the table."""
        strata = len(self.stratum_names)
        reach = Reach(self.eligible, *(each[self.rows] for each in (verdicts.passes, verdicts.fails, answers)))
        weights, empty = adjust(self.weights, self.members, reach, self.stratum, strata)
        remains = (weights > 0) | ~self.eligible
        kept = slice(None) if remains.all() else np.flatnonzero(remains)
        stratum, weights = self.stratum[kept], weights[kept]
        skipped = reach.skipped[kept] & (weights > 0)
        answered = (weights > 0) & (skips_count | ~skipped)
        if self.probabilities is None:
            stages, fractions = self._stages(kept)
        else:
            fractions = self.probabilities[kept] / np.where(weights > 0, weights / self.weights[kept], 1)
            stages = (Stage.of(None, stratum, 1 - fractions, strata, len(stratum)),)
        empty_strata = np.flatnonzero(empty)
        return AnsweredDesign(
            rows=self.rows[kept],
            answered=answered,
            skipped=skipped,
            weights=weights * answered,
            whole_weights=weights,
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
