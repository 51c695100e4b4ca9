"""A background question with a list of answers, of which any number may apply."""

from collections.abc import Iterable
from decimal import Decimal
from typing import ClassVar

import numpy as np

from rrt_field.basics.arrays import Bools, Floats
from rrt_field.errors import SettingError
from rrt_field.techniques.base import Answer, AnswerKind, Draw, Quantity
from rrt_field.techniques.choice import Choice

SEPARATOR = ";"
NONE_OF_THEM = "none"


class Several(Choice, frozen=True, kw_only=True):
    """An answer is coded with one bit for each option. Estimates are of the share who name each."""

    name: ClassVar[str] = "several"
    title: ClassVar[str] = "Several from a list"
    advice: ClassVar[str] = "No protection. The interviewer ticks all that apply, or “None of these”."
    answer_kind: ClassVar[AnswerKind] = "several"
    interviewer_only: ClassVar[bool] = True

    def __post_init__(self) -> None:
        super().__post_init__()
        if any(SEPARATOR in value or value.strip().casefold() == NONE_OF_THEM for value in self.values):
            raise SettingError(
                "choices",
                f"A value in 'choices' cannot hold '{SEPARATOR}', which tables put between the answers, or be "
                f"'{NONE_OF_THEM}', which is always offered. Put such text in a 'label'.",
            )

    @property
    def quantity(self) -> Quantity:
        return Quantity("several", frozenset(self.values), "the choices")

    @property
    def standard_sentence(self) -> str:
        return "question.choice"

    def named(self, answer: float) -> tuple[str, ...]:
        return tuple(value for bit, value in enumerate(self.values) if int(answer) >> bit & 1)

    def coded(self, answer: Answer) -> float:
        return float(sum(1 << self.values.index(value) for value in set(_parts(answer))))

    def decoded(self, answer: float) -> str:
        return joined(self.named(answer))

    def is_code(self, answer: float) -> bool:
        return 0 <= answer < 1 << len(self.options) and not answer % 1

    def includes(self, answers: Floats, value: str) -> Bools:
        found: Bools = answers.astype(np.int64) >> self.values.index(value) & 1 == 1
        return found

    def true_value(self, stated: Answer) -> float | None:
        return self.coded(stated) if self.fits(stated) else None

    def fits(self, answer: Answer) -> bool:
        return isinstance(answer, str) and set(_parts(answer)) <= set(self.values)

    def honest_answer(self, draw: Draw, value: Decimal) -> str:
        return self.decoded(float(value))


def joined(values: Iterable[str]) -> str:
    return SEPARATOR.join(values) or NONE_OF_THEM


def _parts(answer: Answer) -> list[str]:
    return [] if answer == NONE_OF_THEM else str(answer).split(SEPARATOR)
