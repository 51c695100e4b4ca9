"""Which questions one interview puts, given its case and the interviewer's answers so far."""

from collections.abc import Mapping
from typing import Literal

from rrt_field.study.model import Question, Study
from rrt_field.study.routing.conditions import Condition
from rrt_field.techniques.base import Answer

Skip = Literal["not_applicable", "undecided"]
"""The filter fails, or an answer that it needs is missing. The second is a missing answer, and not a skip by right."""


class Route:
    """`answers` has None for a refusal. Without a case, conditions on the case list hold: the office judges later."""

    def __init__(self, study: Study, fields: Mapping[str, str] | None, answers: Mapping[str, Answer | None]) -> None:
        self._fields, self._answers = fields or {}, answers
        self._questions = {question.id: question for question in study.questions}
        self.asked: list[Question] = []
        self.skips: dict[str, Skip] = {}
        for question in study.questions:
            verdicts = [self._holds(condition) for condition in question.routing.conditions]
            if all(verdicts):
                self.asked.append(question)
            else:
                self.skips[question.id] = "not_applicable" if False in verdicts else "undecided"

    def _holds(self, condition: Condition) -> bool | None:
        if (earlier := self._questions.get(condition.name)) is None:
            return condition.holds(self._fields.get(condition.name, "")) is not False
        if self.skips.get(earlier.id) == "not_applicable":
            return earlier.otherwise is not None and earlier.meets(condition, earlier.otherwise)
        if earlier.id in self.skips or (answer := self._answers.get(earlier.id)) is None:
            return None
        return earlier.meets(condition, earlier.technique.coded(answer))
