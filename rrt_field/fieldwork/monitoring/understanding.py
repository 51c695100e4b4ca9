"""Whether respondents passed the practice round, and how protected they felt."""

from collections import Counter
from dataclasses import dataclass

from rrt_field.fieldwork.monitoring.progress import cross_tally
from rrt_field.fieldwork.snapshot.columns import InterviewRows
from rrt_field.study.responses import TextColumn


@dataclass(frozen=True)
class Understanding:
    group: str
    practice: Counter[str]
    trust: Counter[str]

    @property
    def interviews(self) -> int:
        return self.practice.total()

    @property
    def practised(self) -> int:
        return self.practice["passed"] + self.practice["failed"]

    @property
    def asked_about_trust(self) -> int:
        return self.trust.total() - self.trust[""]

    @property
    def felt_protected(self) -> int:
        return self.trust["fully"] + self.trust["mostly"]


def understanding_by(groups: TextColumn, interviews: InterviewRows) -> tuple[Understanding, ...]:
    rows = interviews.counts & ~interviews.mode.equals("paper")
    practice, trust = cross_tally(groups, interviews.practice, rows), cross_tally(groups, interviews.trust, rows)
    return tuple(Understanding(group, practice[group], trust[group]) for group in practice)
