"""What an interview leaves behind, and the journal that it writes to."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, Protocol

import msgspec

from rrt_field.study.model import Study
from rrt_field.techniques.base import Response, Source

Refusal = Literal["before_draw", "after_draw"]
PracticeResult = Literal["passed", "failed", "skipped"]
Trust = Literal["fully", "mostly", "little", "not_at_all"]


class AnswerRecord(msgspec.Struct, frozen=True, kw_only=True, omit_defaults=True):
    """Everything that is kept about one question. It is sealed whole, so a tablet cannot tell even a refusal."""

    question: str
    response: Response
    language: str
    seconds: int  # Whole seconds on a monotonic clock: finer timing could hint at the draw.
    source: Source | None = None
    refusal: Refusal | None = None
    voided_draws: int = 0


class PracticeRecord(msgspec.Struct, frozen=True, kw_only=True):
    result: PracticeResult
    mistakes: int


class ClosingRecord(msgspec.Struct, frozen=True, kw_only=True):
    """How protected the respondent felt, or None if they did not say."""

    trust: Trust | None


@dataclass(frozen=True)
class InterviewProgress:
    """All that a tablet can read back. `draws` counts the draws begun for each question."""

    answered: frozenset[str] = frozenset()
    draws: Mapping[str, int] = field(default_factory=dict)
    practised: bool = False
    closed: bool = False


class Journal(Protocol):
    """One interview's place in a store.

    A write is on disk when it returns. If it fails it raises `StoreError`, changes nothing, and may be tried again.
    """

    @property
    def study(self) -> Study:
        """The version that this interview began with."""

    def progress(self) -> InterviewProgress: ...

    def mark_draw(self, question_id: str) -> None:
        """Note that a draw is about to show. If no answer follows it, that draw is void."""

    def save(self, record: AnswerRecord | PracticeRecord | ClosingRecord) -> None:
        """Seal and keep the record. A second record for the same question or part is ignored."""
