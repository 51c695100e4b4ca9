"""What went wrong, or nearly so, in making up for those who did not answer."""

from collections.abc import Iterable, Iterator

import numpy as np

from rrt_field.analysis.design.calibration import Calibration
from rrt_field.analysis.design.margins import merging_advice
from rrt_field.analysis.grouping import sums
from rrt_field.analysis.scoring.samples import Sample
from rrt_field.basics.prose import counted, listed
from rrt_field.errors import AnalysisError

_FEWEST_IN_CLASS, _LARGEST_FACTOR, _LARGEST_GROWTH = 5, 5, 1.5
_ANSWERS_A_TOTAL, _CLUSTERS_A_TOTAL = 10, 2
_LARGEST_DRIFT = 0.02


def weighting_warnings(sample: Sample) -> Iterator[str]:
    design = sample.design
    if not sample.n:
        return
    if design.fault:
        yield unweighted_warning(sample)
    yield from _classes(sample)
    if design.calibration is not None:
        yield from _factors(design.calibration)
        yield from _totals(sample, design.calibration)


def refuse_unweighted(samples: Iterable[Sample]) -> None:
    """A program that reads only the figures must not get them without the weighting that its study asks for."""
    for sample in samples:
        if sample.whole_design.weighting.columns and sample.n and sample.design.fault:
            raise AnalysisError(f"The answers to '{sample.question.id}' cannot be weighted. {sample.design.fault}")


def refuse_negative_weights(sample: Sample, what: str) -> None:
    if (calibration := sample.design.calibration) is not None and (sample.design.weights < 0).any():
        raise AnalysisError(f"{what} needs weights above 0. {next(_factors(calibration))}")


def named_strata(sample: Sample, codes: list[int]) -> str:
    names = sample.whole_design.stratum_names
    if names == ("",):
        return "the sample"
    return f"the {'stratum' if len(codes) == 1 else 'strata'} {listed(sorted(names[code] for code in codes))}"


def unweighted_warning(sample: Sample) -> str:
    but = ", apart from its classes" * (sample.whole_design.own_classes is not None)
    return f"These figures lack the study's weighting{but}. {sample.design.fault}"


def _classes(sample: Sample) -> Iterator[str]:
    whole, design = sample.whole_design, sample.design
    empty, classes = design.empty_classes.tolist(), whole.own_classes
    loss = "the mean leaves out that part of the population, and there is no total"
    if design.calibration is not None and design.has_total:
        loss = "only the calibration makes up for that part of the population"
    if classes is None:
        yield from [f"No answer in {named_strata(sample, empty)}: {loss}."] if empty else []
        return
    advice = f"Merge values of {listed(whole.weighting.classes)}, or use fewer columns for the classes."
    if empty:
        names = listed(sorted(classes.labels[code] for code in empty))
        yield f"No answer in the non-response {'class' if len(empty) == 1 else 'classes'} {names}: {loss}. {advice}"
    carriers = np.zeros(len(sample.table))
    carriers[design.rows] = design.answered | design.skipped
    answers, cases = (sums(classes.codes, each, 0) for each in (carriers[whole.rows], whole.eligible.astype(float)))
    if len(thin := np.flatnonzero((answers > 0) & (answers < _FEWEST_IN_CLASS) & (cases >= 2 * answers))):
        names = listed(sorted(classes.labels[code] for code in thin))
        yield f"Fewer than {_FEWEST_IN_CLASS} answers stand for twice as many cases, or more, in {names}. {advice}"


def _factors(calibration: Calibration) -> Iterator[str]:
    factors = calibration.factors[calibration.counted] / calibration.growth
    if not factors.min() > 1 / _LARGEST_FACTOR or factors.max() > _LARGEST_FACTOR:
        margin, code = calibration.furthest
        cause = f"Furthest from its total is {margin.term(code)}."
        if negative := int((factors < 0).sum()):
            fault = f"Linear calibration gives {counted(negative, 'negative weight')}, which raking never does."
        else:
            fault = (
                f"Calibration multiplies the weights by {factors.min():.2g} to {factors.max():.2g}, which is extreme."
            )
        yield f"{fault} {cause} {merging_advice(margin, code)}"


def _totals(sample: Sample, calibration: Calibration) -> Iterator[str]:
    whole, design = sample.whole_design, sample.design
    for margin in whole.margins:
        if unknown := np.count_nonzero(margin.unknown[design.rows] & calibration.counted):
            treated = "keep their share of the weight" if margin.amounts is None else "count as average"
            yield f"'{margin.name}' is not known for {unknown:,} of the sample, who {treated} in the calibration."
    population, growth = whole.weighting.population, calibration.growth
    if population is not None and population < np.count_nonzero(calibration.counted):
        yield (
            f"The totals add up to {population:,.10g}, fewer than those who answered. If they are shares, means are "
            "right but totals are not: give counts."
        )
    elif whole.expands and not len(design.empty_classes) and not 1 / _LARGEST_GROWTH < growth < _LARGEST_GROWTH:
        yield (
            f"The totals give a population {growth:.2g} times that of the design's weights. Check that both count the "
            "same thing, such as people or households."
        )
    before, after = calibration.starting_weights.sum(), design.counted_weights.sum()
    if population is None and abs(after / before - 1) > _LARGEST_DRIFT:
        yield (
            f"The totals are all sums, so the weights reach them by moving the population from {before:,.0f} to "
            f"{after:,.0f}, and means gain little. Add the counts of some column."
        )
    units, clustered = design.stages[0].units, design.stages[0].unit is not None
    if units < (_CLUSTERS_A_TOTAL if clustered else _ANSWERS_A_TOTAL) * (calibration.terms - 1):
        yield (
            f"With {calibration.terms:,} totals for {counted(units, 'cluster' if clustered else 'answer')}, the "
            "standard errors may be too small. Merge values, or use fewer columns."
        )
