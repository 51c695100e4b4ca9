"""A journal that keeps nothing beyond its own life, for previews."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from rrt_field.interview.records import AnswerRecord, ClosingRecord, InterviewProgress, PracticeRecord
from rrt_field.study.model import Study


@dataclass
class MemoryJournal:
    study: Study
    records: list[AnswerRecord | PracticeRecord | ClosingRecord] = field(default_factory=list)
    draws: Counter[str] = field(default_factory=Counter)
    _drafts: Sequence[AnswerRecord] | None = ()
    _skipped: frozenset[str] = frozenset()

    @property
    def answers(self) -> list[AnswerRecord]:
        return [record for record in self.records if isinstance(record, AnswerRecord)]

    def progress(self) -> InterviewProgress:
        kinds = {type(record) for record in self.records}
        answered = frozenset(answer.question for answer in self.answers)
        return InterviewProgress(
            answered, dict(self.draws), PracticeRecord in kinds, ClosingRecord in kinds, self._skipped
        )

    def case_fields(self) -> None:
        return None

    def drafts(self) -> Sequence[AnswerRecord] | None:
        return self._drafts

    def keep_drafts(self, drafts: Sequence[AnswerRecord]) -> None:
        self._drafts = drafts

    def lock_opening(self, records: Sequence[AnswerRecord], skips: Sequence[AnswerRecord]) -> None:
        self.records += (*records, *skips)
        self._drafts, self._skipped = None, frozenset(each.question for each in skips)

    def mark_draw(self, question_id: str) -> None:
        self.draws[question_id] += 1

    def save(self, record: AnswerRecord | PracticeRecord | ClosingRecord) -> None:
        if isinstance(record, AnswerRecord):
            known = record.question in self.progress().answered
        else:
            known = any(type(kept) is type(record) for kept in self.records)
        if not known:
            self.records.append(record)
