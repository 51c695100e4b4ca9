"""A number, asked openly."""

from decimal import Decimal
from typing import ClassVar, Self

import numpy as np

from rrt_field.basics.arrays import Floats
from rrt_field.techniques.base import AnswerKind, Draw, Responses, Technique
from rrt_field.techniques.exposure import Exposure, number_exposure, yes_no_exposure
from rrt_field.techniques.priors import AmountPrior, Distribution, Share


class Direct(Technique, frozen=True, kw_only=True):
    name: ClassVar[str] = "direct"
    title: ClassVar[str] = "Asked directly"
    advice: ClassVar[str] = "No protection and no added noise. Use it for numbers that people do not mind telling."
    answer_kind: ClassVar[AnswerKind] = "number"
    randomized: ClassVar[bool] = False

    prior: AmountPrior | None = None

    def honest_answer(self, draw: Draw, value: Decimal) -> float:
        return float(value)

    def respond(self, values: Floats, rng: np.random.Generator) -> Responses:
        return Responses(values)

    def score(self, responses: Responses, method: str) -> Floats:
        return responses.answer

    def noise(self, scores: Floats) -> Floats:
        return np.zeros_like(scores)

    @classmethod
    def proposals(cls, prior: Distribution, like: Technique | None) -> tuple[Self, ...]:
        return (cls(prior=prior),) if isinstance(prior, AmountPrior) else ()

    def score_variance(self, truth: Distribution, method: str) -> float:
        return truth.moments()[1]

    def exposure(self, truth: Distribution) -> Exposure:
        if isinstance(truth, Share):
            return yes_no_exposure(truth.share, 1, 0)
        return number_exposure(truth, lambda values: (values, np.ones(1)))
