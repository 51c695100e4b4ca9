"""Chaudhuri's two decks: the true value times one card, plus another."""

from decimal import Decimal
from typing import ClassVar

import numpy as np

from rrt_field.errors import SettingError
from rrt_field.techniques.base import AnswerKind, Draw, Responses
from rrt_field.techniques.cards import CardDraw, CardTechnique, Deck, equal_chances, require_cards
from rrt_field.techniques.priors import AmountPrior
from rrt_field.techniques.settings import Floats


class Chaudhuri(CardTechnique, frozen=True, kw_only=True):
    name: ClassVar[str] = "chaudhuri"
    answer_kind: ClassVar[AnswerKind] = "number"

    multipliers: tuple[float, ...]
    addends: tuple[float, ...]
    prior: AmountPrior | None = None

    def __post_init__(self) -> None:
        require_cards("multipliers", self.multipliers)
        require_cards("addends", self.addends)
        if abs(np.mean(self.multipliers)) < 1e-9:
            raise SettingError("multipliers", "'multipliers' must not average 0, or the answers say nothing.")
        if len(set(self.multipliers)) == len(set(self.addends)) == 1:
            raise SettingError("addends", "With one number in each deck, every answer gives the value away. Add cards.")

    @property
    def decks(self) -> tuple[Deck, ...]:
        return Deck.with_chances(equal_chances(self.multipliers)), Deck.with_chances(equal_chances(self.addends))

    def honest_answer(self, draw: Draw, value: Decimal) -> float:
        assert isinstance(draw, CardDraw)
        multiplier, addend = draw.faces
        assert isinstance(multiplier, Decimal) and isinstance(addend, Decimal)
        return float(multiplier * value + addend)

    def respond(self, values: Floats, rng: np.random.Generator) -> Responses:
        return Responses(rng.choice(self.multipliers, values.shape) * values + rng.choice(self.addends, values.shape))

    def score(self, responses: Responses, method: str) -> Floats:
        return (responses.answer - float(np.mean(self.addends))) / float(np.mean(self.multipliers))

    def noise(self, scores: Floats) -> Floats:
        mean, variance = float(np.mean(self.multipliers)), float(np.var(self.multipliers))
        return (variance * scores**2 + float(np.var(self.addends))) / (mean**2 + variance)
