"""The response table in memory: what a file or an office gives, and what the analysis takes."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from rrt_field.basics.arrays import Bools, Floats, Indices
from rrt_field.study.columns import DECLINED, DONT_KNOW, NOT_APPLICABLE
from rrt_field.study.model import Question
from rrt_field.techniques.base import Answer, Responses


@dataclass(frozen=True, eq=False)
class TextColumn:
    """A column of text, each distinct value held once. An empty cell is the label ""."""

    codes: Indices
    labels: tuple[str, ...]

    @classmethod
    def of(cls, cells: Iterable[str]) -> "TextColumn":
        seen: dict[str, int] = {}
        codes = np.fromiter((seen.setdefault(cell, len(seen)) for cell in cells), dtype=np.intp)
        return cls(codes, tuple(seen))

    def cells(self) -> list[str]:
        labels = self.labels
        return [labels[code] for code in self.codes.tolist()]

    def tally(self, rows: Bools | slice = slice(None)) -> Counter[str]:
        """How often each label occurs in these rows, 0 included."""
        counts = np.bincount(self.codes[rows], minlength=len(self.labels))
        return Counter(dict(zip(self.labels, counts.tolist(), strict=True)))

    def equals(self, label: str) -> Bools:
        matches: Bools = self.codes == (self.labels.index(label) if label in self.labels else -1)
        return matches


class Missing(IntEnum):
    """Why a row has no answer."""

    UNSAID = 0
    DECLINED = 1
    DONT_KNOW = 2
    NOT_APPLICABLE = 3


MISSING_CELLS = ("", DECLINED, DONT_KNOW, NOT_APPLICABLE)
"""What a table holds for each kind of `Missing`."""


@dataclass(frozen=True, eq=False, repr=False)
class AnswerColumn:
    """One question's answers, a row each.

    `versions[0]` is the study's own version of the question, and `version` says which one each row was asked with.
    `answer` is coded as in `Responses`, with NaN for a missing one. `threshold` is NaN where none is recorded; a
    refusal after the draw may have one. `below` is read only where the row's version records the wording.
    `missing` holds a `Missing` for each row, where any reason is known. A text answer is a position in `texts`.
    """

    versions: tuple[Question, ...]
    version: Indices
    answer: Floats
    threshold: Floats
    below: Bools
    missing: Indices | None = None
    texts: Sequence[str] = ()

    @property
    def answered(self) -> Bools:
        return ~np.isnan(self.answer)

    def is_(self, reason: Missing) -> Bools:
        found: Bools = np.zeros(len(self.answer), dtype=bool) if self.missing is None else self.missing == reason
        return found

    def given(self, row: int) -> Answer | None:
        if np.isnan(answer := float(self.answer[row])):
            return None
        technique = self.versions[self.version[row]].technique
        return self.texts[int(answer)] if technique.answer_kind == "text" else technique.decoded(answer)

    def responses(self, rows: Bools | Indices) -> Responses:
        """These rows, ready to score. They must be answered and of one version."""
        return Responses(self.answer[rows], self.threshold[rows], self.below[rows])


@dataclass(frozen=True, eq=False, repr=False)
class ResponseTable:
    """One row for each sampled unit, answered or not.

    `columns` holds every column but the answers as text, and `numbers` those that the design, the household or a
    filter reads as numbers (NaN for an empty cell). A row that is not `eligible` was sampled but lies outside the
    population. `lines` gives each row's number in the file `name`, for messages. `read_numbers` reads any other
    column as numbers, by the rules of the file that it came from, and gives None if it holds categories.
    """

    answers: Mapping[str, AnswerColumn]
    columns: Mapping[str, TextColumn]
    numbers: Mapping[str, Floats]
    eligible: Bools
    name: str = "the response table"
    lines: Indices | None = None
    read_numbers: Callable[[str], Floats | None] | None = None

    def __len__(self) -> int:
        return len(self.eligible)
