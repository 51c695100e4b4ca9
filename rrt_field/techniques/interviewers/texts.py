"""A short text to write down, and a note to read out. Neither gives an estimate."""

from collections.abc import Mapping
from typing import ClassVar

from rrt_field.errors import SettingError
from rrt_field.techniques.base import Answer, AnswerKind, Quantity, Technique
from rrt_field.techniques.priors import Distribution

LONGEST_TEXT = 200


class ShortText(Technique, frozen=True, kw_only=True):
    """Its code says only that there is a text. In a table it is the text's position among the column's."""

    name: ClassVar[str] = "text"
    title: ClassVar[str] = "Short text"
    advice: ClassVar[str] = (
        "No protection and no estimate. It may name someone, so exports leave it out unless you ask."
    )
    answer_kind: ClassVar[AnswerKind] = "text"
    randomized: ClassVar[bool] = False
    estimated: ClassVar[bool] = False
    interviewer_only: ClassVar[bool] = True
    prior_families: ClassVar[tuple[type[Distribution], ...]] = ()

    @property
    def quantity(self) -> Quantity:
        return Quantity("text")

    @property
    def standard_sentence(self) -> str:
        return "question.choice"

    def coded(self, answer: Answer) -> float:
        return 0

    def true_value(self, stated: Answer) -> None:
        return None

    def fits(self, answer: Answer) -> bool:
        return isinstance(answer, str) and bool(answer.strip()) and len(answer) <= LONGEST_TEXT


class Note(Technique, frozen=True, kw_only=True):
    name: ClassVar[str] = "note"
    title: ClassVar[str] = "Note to read out"
    advice: ClassVar[str] = "It has no answer and no column. Use it to introduce a topic."
    answer_kind: ClassVar[AnswerKind] = "nothing"
    randomized: ClassVar[bool] = False
    estimated: ClassVar[bool] = False
    interviewer_only: ClassVar[bool] = True
    prior_families: ClassVar[tuple[type[Distribution], ...]] = ()

    def check_sentences(self, given: Mapping[str, list[str]]) -> None:
        if not any(sentence.strip() for sentence in given.get("text", ())):
            raise SettingError("text", "A note needs the 'text' to read out.")

    @property
    def quantity(self) -> Quantity:
        return Quantity("nothing")

    def true_value(self, stated: Answer) -> None:
        return None

    def fits(self, answer: Answer) -> bool:
        return False
