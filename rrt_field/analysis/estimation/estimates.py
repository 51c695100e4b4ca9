"""Means and totals, overall and by domain, each with the warnings that belong to it."""

from dataclasses import replace

import numpy as np

from rrt_field.analysis.design.columns import sample_design
from rrt_field.analysis.estimation.bounds import beyond_bounds, outside_bounds
from rrt_field.analysis.estimation.cautions import sample_warnings
from rrt_field.analysis.estimation.domains import FEWEST_ANSWERS, domain_column
from rrt_field.analysis.estimation.estimator import Estimator
from rrt_field.analysis.grouping import sums
from rrt_field.analysis.results import Estimate, Interval
from rrt_field.analysis.scoring.samples import Sample, scored_samples
from rrt_field.basics.prose import counted
from rrt_field.errors import AnalysisError, suggest
from rrt_field.study.model import Study
from rrt_field.study.responses import ResponseTable, TextColumn


def estimate(
    study: Study, table: ResponseTable, *, by: str | None = None, method: str | None = None, question: str | None = None
) -> tuple[Estimate, ...]:
    """Estimate the mean and total of every question, or of the one named, under the study's sample design.

    With `by`, a column or a choice question, each overall estimate is followed by one for each of its values. A domain
    with fewer than five answers has no figures. `method` is used wherever it suits; the other questions keep their
    default and say so. Missing answers are assumed to resemble the rest of their stratum.

    Raises `RrtFieldError` if the table does not fit the design, or if `method` suits no question.
    """
    found: list[Estimate] = []
    for sample in study_samples(study, table, method, question):
        found.append(overall(sample))
        if by is not None:
            found += by_domain(sample, by)
    return tuple(found)


def study_samples(study: Study, table: ResponseTable, method: str | None, question: str | None) -> list[Sample]:
    questions = study.questions if question is None else (study.question(question),)
    design = sample_design(study.design, table)
    samples = [each for one in questions for each in scored_samples(study, table, one.id, method=method, design=design)]
    suitable = dict.fromkeys(name for sample in samples for name in sample.question.technique.methods)
    if method is not None and method not in suitable:
        needs = " It needs a 'prior' and the right technique." if method in ("curve", "branch") else ""
        raise AnalysisError(f"The method '{method}' suits no question here.{needs} {suggest(method, suitable)}")
    return samples


def overall(sample: Sample) -> Estimate:
    found = bare_estimate(sample)
    if found.mean is None:
        return replace(found, warnings=found.warnings + sample_warnings(sample))
    return replace(
        found,
        warnings=(*sample_warnings(sample), *found.warnings, *beyond_bounds(sample, found.mean)),
        randomization_share=_randomization_share(sample, found.mean),
    )


def bare_estimate(sample: Sample) -> Estimate:
    """The overall figures, without the checks on the sample as a whole."""
    return _estimate(sample, Estimator(sample), 0, None, int(np.count_nonzero(sample.whole_design.eligible)))


def by_domain(sample: Sample, column: str) -> tuple[Estimate, ...]:
    return tuple(domain_estimates(sample, domain_column(sample.table, column))[1].values())


def domain_estimates(sample: Sample, column: TextColumn) -> tuple[Estimator, dict[str, Estimate]]:
    whole, labels = sample.whole_design, column.labels
    estimator = Estimator(sample, column.codes[sample.design.rows], len(labels))
    eligible = sums(column.codes[whole.rows], whole.eligible.astype(float), len(labels))
    # People who were never reached have an empty cell in every column that an interview fills in.
    shown = (code for code, label in enumerate(labels) if (eligible if label else estimator.answers)[code])
    return estimator, {
        labels[code]: _estimate(sample, estimator, code, labels[code], int(eligible[code])) for code in shown
    }


def _estimate(sample: Sample, estimator: Estimator, code: int, domain: str | None, eligible: int) -> Estimate:
    answers = int(estimator.answers[code])
    mean = total = None
    if domain is not None and answers < FEWEST_ANSWERS:
        warnings = [
            f"No estimate: this domain has {counted(answers, 'answer')}. With fewer than {FEWEST_ANSWERS}, "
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
        missing=eligible - answers,
        option=sample.option,
        version=sample.question.version,
    )


def _figures(sample: Sample, estimator: Estimator, code: int) -> tuple[Interval, Interval | None, list[str]]:
    mean = estimator.means.at(code)
    total = estimator.totals.at(code) if sample.design.has_total else None
    warnings = list(outside_bounds(sample, mean))
    if estimator.exact:
        return mean, total, warnings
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
