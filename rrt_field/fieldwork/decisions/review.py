"""Approve, reject and return interviews."""

from collections.abc import Iterable
from typing import get_args

from rrt_field.errors import RrtFieldError, suggest
from rrt_field.storage.formats import LONGEST_NOTE
from rrt_field.storage.office.office import Office
from rrt_field.storage.office.review import Decision, LogEntry, log_decision, review_log, set_walk_up_case, undo_review
from rrt_field.storage.transfer.contents import storable

__all__ = ["Decision", "LogEntry", "attach_walk_up", "checked_reason", "review", "review_log", "undo_review"]


def review(office: Office, numbers: Iterable[int], decision: Decision, reason: str = "") -> None:
    """One entry in the log, and so one step to undo. A returned case reopens with its interviewer's next kit."""
    if decision not in get_args(Decision):
        raise RrtFieldError(f"There is no decision '{decision}'. {suggest(decision, get_args(Decision))}")
    reason = checked_reason(reason)
    if decision in ("rejected", "returned") and not reason:
        raise RrtFieldError(f"Give a reason why the interview is {decision}.")
    log_decision(office, numbers, decision, reason)


def checked_reason(reason: str) -> str:
    reason = storable(reason)
    if len(reason) > LONGEST_NOTE:
        raise RrtFieldError(f"A reason may have {LONGEST_NOTE:,} characters. This one has {len(reason):,}.")
    return reason


def attach_walk_up(office: Office, number: int, case_id: str | None) -> None:
    """Say which sampled case a walk-up was, which gives it that case's weight. None takes that back."""
    set_walk_up_case(office, number, case_id or "")
