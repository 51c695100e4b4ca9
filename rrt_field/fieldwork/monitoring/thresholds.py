"""Flags from the disclosed thresholds: whether they are fair, and whether refusals depend on them."""

from collections.abc import Iterator

import numpy as np
from scipy.special import kolmogorov, ndtr

from rrt_field.basics.arrays import Bools, Floats
from rrt_field.fieldwork.monitoring.flag import EVERYONE, LEVEL, Flag
from rrt_field.fieldwork.snapshot.columns import AnswerRows

FEWEST_THRESHOLDS = 10
FEWEST_REFUSALS = 5


def percentiles(answers: AnswerRows) -> Floats:
    """Each threshold's place in its own distribution, uniform on (0, 1) for a fair draw. NaN without a threshold."""
    places = np.full(len(answers.threshold), np.nan)
    within_amount = np.random.default_rng(0).random(len(places))  # Makes a coarse grid exactly uniform too.
    for position, question in enumerate(answers.questions):
        rows = (answers.version == position) & ~np.isnan(answers.threshold)
        places[rows] = question.technique.places_in_draw(answers.threshold[rows], within_amount[rows])
    return places


def unfair_thresholds(answers: AnswerRows, places: Floats) -> Iterator[Flag]:
    title = "Thresholds do not fit their distribution"
    known, own = ~np.isnan(places), answers.source.equals("own")
    # Numbers that respondents think up are not the interviewer's doing.
    for name, rows in _groups(answers, known & ~own):
        if _misfit(places[rows]):
            yield Flag(
                name,
                title,
                f"The {rows.sum():,} recorded amounts are spread unlike fair draws: {np.mean(places[rows] < 0.5):.0%} "
                "lie in the lower half. Draws may have been repeated or chosen, which biases the estimate.",
            )
    if _misfit(places[known & own]):
        yield Flag(
            EVERYONE,
            title,
            f"The {(known & own).sum():,} amounts from respondents' own methods are spread unlike fair draws. Compare "
            "the estimates by source.",
        )


def selective_refusals(answers: AnswerRows, places: Floats) -> Iterator[Flag]:
    refused = answers.refusal.equals("after_draw") | answers.refusal.equals("dont_know")
    for name, rows in _groups(answers, ~np.isnan(places)):
        refusals, rest = places[rows & refused], places[rows & ~refused]
        if min(len(refusals), len(rest)) < FEWEST_REFUSALS:
            continue
        spread = np.std(places[rows], ddof=1) * np.sqrt(1 / len(refusals) + 1 / len(rest))
        gap = (refusals.mean() - rest.mean()) / spread
        if 2 * ndtr(-abs(gap)) < LEVEL:
            yield Flag(
                name,
                "Refusals depend on the threshold",
                f"The {len(refusals):,} refusals and “don't knows” after the draw came mostly at "
                f"{'high' if gap > 0 else 'low'} amounts. The remaining answers are then not a fair sample, and the "
                "estimate may be biased.",
            )


def _groups(answers: AnswerRows, rows: Bools) -> Iterator[tuple[str, Bools]]:
    """Each interviewer, then all together, which shows a fault too faint to see in any one."""
    for code, name in enumerate(answers.interviewer.labels):
        yield name, rows & (answers.interviewer.codes == code)
    if len(np.unique(answers.interviewer.codes[rows])) > 1:
        yield EVERYONE, rows


def _misfit(places: Floats) -> bool:
    """Kolmogorov's test against the uniform distribution."""
    count = len(places)
    if count < FEWEST_THRESHOLDS:
        return False
    distance = np.abs(np.sort(places) - (np.arange(count) + 0.5) / count).max() + 0.5 / count
    return bool(kolmogorov(distance * np.sqrt(count)) < LEVEL)
