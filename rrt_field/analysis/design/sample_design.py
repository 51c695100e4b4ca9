"""How the sample was drawn, and what is left of that design among the rows that answered a question."""

from dataclasses import dataclass, field, replace

import numpy as np

from rrt_field.analysis.design.calibration import CalibratedVariance, Calibration, calibrate
from rrt_field.analysis.design.margins import Margin
from rrt_field.analysis.design.nonresponse import Reach, adjust
from rrt_field.analysis.design.variance import DesignVariance, Stage
from rrt_field.analysis.grouping import ratio, sums
from rrt_field.basics.arrays import Bools, Floats, Indices
from rrt_field.errors import AnalysisError
from rrt_field.study.applicability import Verdicts
from rrt_field.study.responses import TextColumn
from rrt_field.study.weighting import Weighting

_MOST_HOUSEHOLDS_CORRECTED = 0.2
"""One person a household shows nothing of the spread within it, and the finite-population correction takes that
away with the rest. Above this sampling fraction the loss would matter, so there is no correction."""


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

    `counted_weights` are the final weights as the study's totals count them. For a frame's totals those are the
    households', and the units outside the population have one too. `fault` says why the weighting was left out.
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
    empty_classes: Indices
    has_total: bool
    counted_weights: Floats
    calibration: Calibration | None = None
    fault: str = ""

    def variance(self, domain: Indices | None = None, domains: int = 1) -> DesignVariance | CalibratedVariance:
        """Every standard error and skew comes from here, so that none can overlook the calibration."""
        everybody = np.zeros_like(self.rows)
        domain = everybody if domain is None else domain
        if self.calibration is None:
            return DesignVariance(self.stages, domain, domains)
        return CalibratedVariance(DesignVariance(self.stages, everybody, 1), self.calibration, domain, domains)


@dataclass(frozen=True, eq=False)
class SampleDesign:
    """The whole sample, answered or not. `rows` says which rows of the response table it holds.

    `probabilities` is set only where the variance is Deville's. Unless `expands`, the weights give no total.
    `members` is how many people each respondent was chosen from, and NaN for a household that was never listed.
    The `margins` run over the whole table. `fault` says why the `weighting` does not fit it.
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
    weighting: Weighting = field(default_factory=Weighting)
    own_classes: TextColumn | None = None
    margins: tuple[Margin, ...] = ()
    fault: str = ""

    @property
    def classes(self) -> TextColumn:
        """Those within which the answers stand for the missing."""
        return self.own_classes or TextColumn(self.stratum, self.stratum_names)

    def answered_by(self, answers: Bools, verdicts: Verdicts, *, skips_count: bool) -> AnsweredDesign:
        """Drop the missing rows, whose weight goes to their class's answers. The arguments run over the table."""
        strata = len(self.stratum_names)
        reach = Reach(self.eligible, tuple(gate[self.rows] for gate in verdicts.gates), answers[self.rows], skips_count)
        weights, empty = adjust(self.weights, self.members, reach, self.classes.codes, len(self.classes.labels))
        remains = (weights > 0) | ~self.eligible
        kept = slice(None) if remains.all() else np.flatnonzero(remains)
        stratum, weights = self.stratum[kept], weights[kept]
        skipped = verdicts.fails[self.rows[kept]] & (weights > 0)
        answered = (weights > 0) & (skips_count | ~skipped)
        if self.probabilities is None:
            stages, fractions = self._stages(kept)
        else:
            fractions = self.probabilities[kept] / np.where(weights > 0, weights / self.weights[kept], 1)
            stages = (Stage.of(None, stratum, 1 - fractions, strata, len(stratum)),)
        if self.members is not None:
            if fractions.max(initial=0) > _MOST_HOUSEHOLDS_CORRECTED + 1e-9:
                uncorrected = replace(self, levels=(replace(self.levels[0], population=None),), probabilities=None)
                stages, fractions = uncorrected._stages(kept)
            weights = weights * np.nan_to_num(self.members[kept])
        design = AnsweredDesign(
            rows=self.rows[kept],
            answered=answered,
            skipped=skipped,
            weights=weights * answered,
            whole_weights=weights,
            fractions=fractions,
            stratum=stratum,
            stages=stages,
            degrees_of_freedom=max(1, stages[0].units - int(np.count_nonzero(np.bincount(stratum)))),
            empty_classes=np.flatnonzero(empty),
            has_total=self.expands and not empty.any(),
            counted_weights=self._as_counted(weights, kept),
            fault=self.fault,
        )
        return self._calibrated(design) if self.margins and answered.any() else design

    def _as_counted(self, weights: Floats, kept: slice | Indices) -> Floats:
        if not self.weighting.from_frame:
            return weights
        members = 1 if self.members is None else np.fmax(self.members[kept], 1)
        return np.where(self.eligible[kept], weights / members, self.weights[kept])

    def _calibrated(self, design: AnsweredDesign) -> AnsweredDesign:
        margins, population = tuple(each.of_rows(design.rows) for each in self.margins), self.weighting.population
        try:
            found = calibrate(margins, design.counted_weights, population, raking=self.weighting.method == "raking")
        except AnalysisError as error:
            return replace(design, fault=str(error))
        return replace(
            design,
            weights=design.weights * found.factors,
            whole_weights=design.whole_weights * found.factors,
            counted_weights=design.counted_weights * found.factors,
            calibration=found,
            has_total=design.has_total or population is not None,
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
