"""One estimate against another: methods, domains, wordings, and with or without those who failed the practice."""

from dataclasses import replace

import numpy as np

from rrt_field.analysis.estimation.domains import domain_column
from rrt_field.analysis.estimation.estimates import bare_estimate, domain_estimates, study_samples
from rrt_field.analysis.estimation.intervals import difference_interval
from rrt_field.analysis.results import Difference, Estimate
from rrt_field.analysis.scoring.samples import Sample
from rrt_field.errors import AnalysisError, suggest
from rrt_field.study.columns import INTERVIEW_PRACTICE
from rrt_field.study.model import Study
from rrt_field.study.responses import ResponseTable, TextColumn


def differences(
    study: Study,
    table: ResponseTable,
    *,
    by: str,
    first: str,
    second: str,
    method: str | None = None,
    question: str | None = None,
) -> tuple[Difference, ...]:
    """For every question, or the one named: the mean where the column `by` is `first`, minus that where it is `second`.

    The interval allows for the two domains sharing strata and clusters. Raises `RrtFieldError` for an unknown value.
    """
    return tuple(domain_difference(each, by, first, second) for each in study_samples(study, table, method, question))


def wording_gaps(
    study: Study, table: ResponseTable, *, method: str | None = None, question: str | None = None
) -> tuple[Difference, ...]:
    """For each question with mixed wording: the mean from "at least" minus that from "lower than".

    Both halves estimate the same mean, so a gap above zero points to a habit of saying yes.
    """
    return tuple(filter(None, map(wording_gap, study_samples(study, table, method, question))))


def compare_methods(sample: Sample) -> tuple[Estimate, ...]:
    """The same answers by every method that suits them. All estimate the same quantity."""
    return tuple(bare_estimate(replace(sample, wanted_method=name)) for name in sample.question.technique.methods)


def domain_difference(sample: Sample, column: str, first: str, second: str) -> Difference:
    domains = domain_column(sample.table, column)
    for label in (first, second):
        if label not in domains.labels:
            raise AnalysisError(f"No row has '{label}' in '{column}'. {suggest(label, domains.labels[:30])}")
    if first == second:
        raise AnalysisError(f"A difference needs two different values of '{column}'.")
    return _difference(sample, domains, first, second)


def wording_gap(sample: Sample) -> Difference | None:
    """None unless the wording is mixed."""
    column = sample.column
    mixed = np.array([version.technique.mixes_wording for version in column.versions])
    if not mixed[list(sample.versions)].any():
        return None
    halves = TextColumn(np.where(mixed[column.version], column.below, 2), ("at_least", "below", ""))
    return _difference(sample, halves, "at_least", "below")


def without_failed_practice(sample: Sample) -> Estimate | None:
    """The estimate with the answers of those who failed the practice counted as missing. None if nobody failed."""
    practice = sample.table.columns.get(INTERVIEW_PRACTICE)
    if practice is None or not ((failed := practice.equals("failed")) & sample.answers).any():
        return None
    return bare_estimate(sample.only(~failed))


def _difference(sample: Sample, domains: TextColumn, first: str, second: str) -> Difference:
    estimator, estimates = domain_estimates(sample, domains)
    one, other = (estimates[label].mean if label in estimates else None for label in (first, second))
    mean, warnings = None, ["No difference can be shown: one of the two groups has fewer than five answers."]
    if one is not None and other is not None:
        se = estimator.difference_error(domains.labels.index(first), domains.labels.index(second))
        mean = difference_interval(one, other, se)
        warnings = [f"{label}: {warning}" for label in (first, second) for warning in estimates[label].warnings]
    return Difference(
        question=sample.question.id,
        first=first,
        second=second,
        mean=mean,
        warnings=tuple(warnings),
        option=sample.option,
        version=sample.question.version,
    )
