"""The estimate as it stood while the interviews came in."""

import math
from datetime import UTC, datetime

import numpy as np

from rrt_field.analysis.estimation.estimates import bare_estimate
from rrt_field.analysis.results import Estimate
from rrt_field.analysis.scoring.samples import Sample
from rrt_field.study.columns import INTERVIEW_TIME

MOST_POINTS = 30


def running_estimate(sample: Sample) -> tuple[Estimate, ...]:
    """Estimates from the first answers, the later ones counted as missing. The last is the estimate from them all."""
    rows = sample.design.rows[sample.design.answered & ~sample.design.skipped]
    if (times := sample.table.columns.get(INTERVIEW_TIME)) is not None:
        seconds = np.array([_seconds(label) for label in times.labels])
        rows = rows[np.argsort(seconds[times.codes[rows]], kind="stable")]
    arrival = np.zeros(len(sample.table), dtype=np.intp)
    arrival[rows] = np.arange(len(rows))
    counts = sorted({math.ceil(len(rows) * point / MOST_POINTS) for point in range(1, MOST_POINTS + 1)} - {0})
    return tuple(bare_estimate(sample.only(arrival < count)) for count in counts)


def _seconds(time: str) -> float:
    """Interviews without a readable time, such as those on paper, come last."""
    try:
        moment = datetime.fromisoformat(time)
    except ValueError:
        return math.inf
    return (moment if moment.tzinfo else moment.replace(tzinfo=UTC)).timestamp()
