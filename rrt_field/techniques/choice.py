"""A background question, asked openly, with a list of answers."""

from collections.abc import Callable
from decimal import Decimal
from typing import ClassVar, Self

import numpy as np

from rrt_field.basics.arrays import Floats
from rrt_field.basics.settings import Text
from rrt_field.errors import SettingError
from rrt_field.techniques.base import Answer, AnswerKind, Draw, Quantity, Responses, Technique
from rrt_field.techniques.priors import Distribution
from rrt_field.techniques.words import Option

MOST_CHOICES = 30
LONGEST_VALUE = 80
MISSING_WORDS = ("", "na", "declined")


class Choice(Technique, frozen=True, kw_only=True):
    """Its score is the position of the option. Estimates are of each option's share."""

    name: ClassVar[str] = "choice"
    title: ClassVar[str] = "Choice from a list"
    advice: ClassVar[str] = "No protection. Use it for background, such as age group, to break the estimates down by."
    answer_kind: ClassVar[AnswerKind] = "choice"
    randomized: ClassVar[bool] = False
    is_share: ClassVar[bool] = True
    prior_families: ClassVar[tuple[type[Distribution], ...]] = ()

    choices: tuple[str | Option, ...]

    def __post_init__(self) -> None:
        values = [value.strip().casefold() for value in self.values]
        if not 2 <= len(values) <= MOST_CHOICES:
            raise SettingError("choices", f"'choices' must list between 2 and {MOST_CHOICES} answers.")
        if len(set(values)) < len(values):
            raise SettingError("choices", "'choices' lists one answer twice.")
        if any(value in MISSING_WORDS for value in values):
            raise SettingError(
                "choices", "A value in 'choices' cannot be empty, 'NA' or 'declined': they mean missing."
            )
        if any(len(value) > LONGEST_VALUE for value in self.values):
            raise SettingError(
                "choices", f"A value in 'choices' may have {LONGEST_VALUE} characters. Put longer text in a 'label'."
            )

    @property
    def options(self) -> tuple[Option, ...]:
        return tuple(Option(value=each, label=each) if isinstance(each, str) else each for each in self.choices)

    def in_language(self, pick: Callable[[Text], str]) -> Self:
        return self.changed(choices=tuple(Option(value=each.value, label=pick(each.label)) for each in self.options))

    @property
    def quantity(self) -> Quantity:
        return Quantity("choice", frozenset(self.values), "the choices")

    def named(self, answer: float) -> tuple[str, ...]:
        return (self.decoded(answer),)

    def coded(self, answer: Answer) -> float:
        return float(self.values.index(answer))

    def decoded(self, answer: float) -> str:
        return self.values[int(answer)]

    def true_value(self, stated: Answer) -> float | None:
        return float(self.values.index(stated)) if stated in self.values else None

    def fits(self, answer: Answer) -> bool:
        return answer in self.values

    def honest_answer(self, draw: Draw, value: Decimal) -> str:
        return self.values[int(value)]

    def respond(self, values: Floats, rng: np.random.Generator) -> Responses:
        return Responses(values)

    def score(self, responses: Responses, method: str) -> Floats:
        return responses.answer

    def noise(self, scores: Floats) -> Floats:
        return np.zeros_like(scores)
