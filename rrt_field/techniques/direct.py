"""A number, asked openly."""

from decimal import Decimal
from functools import cached_property
from typing import Annotated, ClassVar, Self

import numpy as np

from rrt_field.basics.arrays import Floats
from rrt_field.basics.settings import require_finite, shown_as
from rrt_field.errors import SettingError
from rrt_field.techniques.base import Answer, AnswerKind, Draw, Responses, Technique
from rrt_field.techniques.exposure import Exposure, number_exposure, yes_no_exposure
from rrt_field.techniques.limits import Limits
from rrt_field.techniques.priors import AmountPrior, Distribution, Share


class Direct(Technique, frozen=True, kw_only=True):
    name: ClassVar[str] = "direct"
    title: ClassVar[str] = "Asked directly"
    advice: ClassVar[str] = "No protection and no added noise. Use it for numbers that people do not mind telling."
    answer_kind: ClassVar[AnswerKind] = "number"
    randomized: ClassVar[bool] = False

    minimum: Annotated[float | None, shown_as("Lowest allowed", "Anything lower is refused.")] = None
    maximum: Annotated[float | None, shown_as("Highest allowed", "Anything higher is refused.")] = None
    confirm_below: Annotated[float | None, shown_as("Ask again below", "“Is that right?” It can be kept.")] = None
    confirm_above: Annotated[float | None, shown_as("Ask again above", "“Is that right?” It can be kept.")] = None
    whole: Annotated[bool, shown_as("Whole numbers only", "")] = False
    prior: AmountPrior | None = None

    def __post_init__(self) -> None:
        limits = self.limits
        for key in ("minimum", "maximum", "confirm_below", "confirm_above"):
            if (number := getattr(self, key)) is not None:
                require_finite(key, number)
        if not limits.overlaps(limits.minimum, limits.maximum):
            raise SettingError("maximum", "No answer would be allowed between 'minimum' and 'maximum'.")
        if limits.confirm_below > limits.confirm_above:
            raise SettingError(
                "confirm_above", "'confirm_above' is below 'confirm_below': every answer would be doubted."
            )
        for key, number in (("confirm_below", self.confirm_below), ("confirm_above", self.confirm_above)):
            if number is not None and not limits.minimum <= number <= limits.maximum:
                raise SettingError(key, f"'{key}' must lie between 'minimum' and 'maximum'.")

    @cached_property
    def limits(self) -> Limits:
        return Limits(**{key: value for key in Limits._fields if (value := getattr(self, key)) is not None})

    def fits(self, answer: Answer) -> bool:
        return super().fits(answer) and not self.limits.refuses(float(answer))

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
