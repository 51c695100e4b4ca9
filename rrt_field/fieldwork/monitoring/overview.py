"""All that the monitoring page and the report show."""

from collections import Counter
from dataclasses import dataclass

from rrt_field.fieldwork.monitoring import conduct, thresholds
from rrt_field.fieldwork.monitoring.fabrication import ignored_thresholds
from rrt_field.fieldwork.monitoring.flag import Flag
from rrt_field.fieldwork.monitoring.progress import FieldProgress, field_progress
from rrt_field.fieldwork.monitoring.rates import Rate, outcome_rates
from rrt_field.fieldwork.monitoring.understanding import Understanding, understanding_by
from rrt_field.fieldwork.snapshot.columns import AnswerRows
from rrt_field.fieldwork.snapshot.snapshot import Snapshot


@dataclass(frozen=True)
class Monitoring:
    progress: FieldProgress
    outcomes: Counter[str]
    rates: tuple[Rate, ...]
    flags: tuple[Flag, ...]
    understanding_by_interviewer: tuple[Understanding, ...]
    understanding_by_language: tuple[Understanding, ...]


def monitor(snapshot: Snapshot) -> Monitoring:
    interviews = snapshot.interviews
    progress = field_progress(snapshot)
    return Monitoring(
        progress,
        progress.outcomes,
        outcome_rates(progress.outcomes),
        (
            *statistical_flags(snapshot.answers),
            *conduct.changed_lists(interviews, snapshot.visits),
            *conduct.wrong_clocks(interviews),
        ),
        understanding_by(interviews.interviewer, interviews),
        understanding_by(interviews.language, interviews),
    )


def statistical_flags(answers: AnswerRows) -> tuple[Flag, ...]:
    """The gravest kinds come first."""
    places = thresholds.percentiles(answers)
    return (
        *ignored_thresholds(answers),
        *thresholds.unfair_thresholds(answers, places),
        *thresholds.selective_refusals(answers, places),
        *conduct.fast_answers(answers),
        *conduct.voided_draws(answers),
        *conduct.late_refusals(answers),
    )
