"""A number, asked openly."""

from decimal import Decimal
from typing import ClassVar

import numpy as np

from rrt_field.techniques.base import AnswerKind, Draw, Responses, Technique
from rrt_field.techniques.priors import AmountPrior
from rrt_field.techniques.settings import Floats


class Direct(Technique, frozen=True, kw_only=True):
    name: ClassVar[str] = "direct"
    answer_kind: ClassVar[AnswerKind] = "number"

    prior: AmountPrior | None = None

    def honest_answer(self, draw: Draw, value: Decimal) -> float:
        return float(value)

    def respond(self, values: Floats, rng: np.random.Generator) -> Responses:
        return Responses(values)

    def score(self, responses: Responses, method: str) -> Floats:
        return responses.answer

    def noise(self, scores: Floats) -> Floats:
        return np.zeros_like(scores)
