"""Means and totals, overall and by domain, each with the warnings that belong to it."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from rrt_field.analysis.design.columns import sample_design
from rrt_field.analysis.estimation.bounds import beyond_bounds, outside_bounds
from rrt_field.analysis.estimation.cautions import sample_warnings
from rrt_field.analysis.estimation.domains import FEWEST_ANSWERS, domain_column
from rrt_field.analysis.estimation.estimator import Estimator
from rrt_field.analysis.estimation.weight_cautions import refuse_unweighted
from rrt_field.analysis.results import Estimate, Interval
from rrt_field.analysis.scoring.samples import Sample, scored_samples
from rrt_field.basics.arrays import Indices
from rrt_field.basics.prose import counted
from rrt_field.errors import AnalysisError, suggest
from rrt_field.study.model import Study
from rrt_field.study.responses import Missing, ResponseTable, TextColumn


class _Counts(NamedTuple):
    concerned: int
    not_applicable: int
    dont_know: int


def estimate(
    study: Study, table: ResponseTable, *, by: str | None = None, method: str | None = None, question: str | None = None
) -> tuple[Estimate, ...]:
    """Estimate the mean and total of every question, or of the one named, under the study's sample design.

    With `by`, a column or a choice question, each overall estimate is followed by one for each of its values. A domain
    with fewer than five answers has no figures. `method` is used wherever it suits; the other questions keep their
    default and say so. Missing answers are assumed to resemble the rest of their stratum or class. A filtered
    question's figures are about those who pass its filter, unless the study gives the others a value.

    Raises `RrtFieldError` if the table does not fit the design or the weighting, or if `method` suits no question.
    """
    found: list[Estimate] = []
    for sample in study_samples(study, table, method, question):
        found.append(overall(sample))
        if by is not None:
            found += by_domain(sample, by)
    return tuple(found)


def study_samples(study: Study, table: ResponseTable, method: str | None, question: str | None) -> list[Sample]:
    questions = study.questions if question is None else (study.main_question(question),)
    design = sample_design(study, table)
    samples = [each for one in questions for each in scored_samples(study, table, one.id, method=method, design=design)]
    suitable = dict.fromkeys(name for sample in samples for name in sample.question.technique.methods)
    if method is not None and method not in suitable:
        needs = " It needs a 'prior' and the right technique." if method in ("curve", "branch") else ""
        raise AnalysisError(f"The method '{method}' suits no question here.{needs} {suggest(method, suitable)}")
    refuse_unweighted(samples)
    return samples


def overall(sample: Sample) -> Estimate:
    found = bare_estimate(sample)
    if found.mean is None:
        return replace(found, warnings=found.warnings + sample_warnings(sample))
    return replace(
        found,
        warnings=(*sample_warnings(sample), *found.warnings, *_bound_warnings(sample, found.mean)),
        randomization_share=_randomization_share(sample, found.mean),
    )


def _bound_warnings(sample: Sample, mean: Interval) -> list[str]:
    """The bounds matter only to those who were asked."""
    asked = sample.of_those_asked()
    theirs = mean if asked is sample else bare_estimate(asked).mean
    return [] if theirs is None else list(beyond_bounds(asked, theirs))


def bare_estimate(sample: Sample) -> Estimate:
    """The overall figures, without the checks on the sample as a whole."""
    return _estimate(sample, Estimator(sample), 0, None, _counts(sample, np.zeros(len(sample.table), np.intp), 1)[0])


def by_domain(sample: Sample, column: str) -> tuple[Estimate, ...]:
    return tuple(domain_estimates(sample, domain_column(sample.table, column))[1].values())


def domain_estimates(sample: Sample, column: TextColumn) -> tuple[Estimator, dict[str, Estimate]]:
    labels = column.labels
    estimator = Estimator(sample, column.codes[sample.design.rows], len(labels))
    counts = _counts(sample, column.codes, len(labels))
    # People who were never reached have an empty cell in every column that an interview fills in.
    shown = (
        code for code, label in enumerate(labels) if (counts[code].concerned if label else estimator.answers[code])
    )
    return estimator, {labels[code]: _estimate(sample, estimator, code, labels[code], counts[code]) for code in shown}


def _counts(sample: Sample, domain: Indices, domains: int) -> list[_Counts]:
    whole = sample.whole_design
    skipped, dont_know = sample.verdicts.fails[whole.rows], sample.column.is_(Missing.DONT_KNOW)[whole.rows]
    kinds = (sample.concerned, whole.eligible & skipped, whole.eligible & dont_know & ~skipped)
    counts = (np.bincount(domain[whole.rows[rows]], minlength=domains).tolist() for rows in kinds)
    return list(map(_Counts, *counts))


def _estimate(sample: Sample, estimator: Estimator, code: int, domain: str | None, counts: _Counts) -> Estimate:
    answers = int(estimator.answers[code])
    mean = total = None
    if domain is not None and (few := too_few(sample, answers, counts.not_applicable)) is not None:
        warnings = [
            f"No estimate: this domain has {counted(few, 'answer')}. With fewer than {FEWEST_ANSWERS}, "
            "a figure would mean little and could point to a person."
        ]
    elif not answers:
        warnings = ["There are no answers to estimate from."]
    else:
        mean, total, warnings = _figures(sample, estimator, code)
    return Estimate(
        question=sample.question.id,
        domain=domain,
        method=sample.method,
        n=answers,
        mean=mean,
        total=total,
        warnings=tuple(warnings),
        missing=counts.concerned - answers,
        among=sample.question.population() or None,
        not_applicable=counts.not_applicable,
        dont_know=counts.dont_know,
        option=sample.option,
        version=sample.question.version,
    )


def too_few(sample: Sample, n: int, not_applicable: int) -> int | None:
    """How many answers a figure rests on, if they are too few to show. A value given to the skipped hides nobody."""
    given = n - not_applicable if sample.otherwise is not None and n > not_applicable else n
    return given if given < FEWEST_ANSWERS else None


def _figures(sample: Sample, estimator: Estimator, code: int) -> tuple[Interval, Interval | None, list[str]]:
    mean = estimator.means.at(code)
    total = estimator.totals.at(code) if sample.design.has_total else None
    within = sample.bounds is not None and sample.bounds[0] <= mean.estimate <= sample.bounds[1]
    warnings = [] if within else list(outside_bounds(sample, mean))
    if estimator.exact:
        return mean, total, warnings
    if sample.design.calibration and not mean.se and sample.question.id.casefold() in _calibrated_on(sample):
        fixed = Interval(mean.estimate, 0, mean.estimate, mean.estimate)
        if total is not None and not total.se:
            total = Interval(total.estimate, 0, total.estimate, total.estimate)
        return fixed, total, ["The weighting's totals fix this figure, so it has no sampling error."]
    one_answer, one_unit = estimator.answers[code] == 1, estimator.units[code] == 1
    if one_answer or (one_unit and not mean.se):
        cause = "One answer gives" if one_answer else "Answers from a single first-stage unit give"
        warnings.append(f"{cause} no standard error or interval.")
        return Interval(mean.estimate), total and Interval(total.estimate), warnings
    if one_unit:
        warnings.append("All these answers come from one first-stage unit, so the standard error may be too small.")
    elif not mean.se:
        warnings.append("The answers show no spread, so the standard error of 0 understates the uncertainty.")
    return mean, total, warnings


def _calibrated_on(sample: Sample) -> list[str]:
    return [margin.name.casefold() for margin in sample.whole_design.margins]


def _randomization_share(sample: Sample, mean: Interval) -> float | None:
    if not mean.se:
        return None
    noise = np.zeros_like(sample.scores)
    for part in sample.parts:
        if (found := part.technique.rough_noise(part.responses, sample.scores[part.places], mean.estimate)) is None:
            return None
        noise[part.places] = found
    weights = sample.design.weights
    return float(np.clip((weights**2 * noise).sum() / (weights.sum() * mean.se) ** 2, 0, 1))
