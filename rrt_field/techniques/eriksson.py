"""Eriksson's deck: a card says either to give the true value or to give the number on it."""

from decimal import Decimal
from typing import ClassVar

import numpy as np

from rrt_field.techniques.base import AnswerKind, Draw, Responses
from rrt_field.techniques.cards import (
    CardDraw,
    CardTechnique,
    Deck,
    Instruction,
    chance,
    equal_chances,
    require_cards,
    require_chance,
)
from rrt_field.techniques.priors import AmountPrior
from rrt_field.techniques.settings import Floats


class Eriksson(CardTechnique, frozen=True, kw_only=True):
    name: ClassVar[str] = "eriksson"
    answer_kind: ClassVar[AnswerKind] = "number"

    truth: float
    cards: tuple[float, ...]
    prior: AmountPrior | None = None

    def __post_init__(self) -> None:
        require_chance("truth", self.truth)
        require_cards("cards", self.cards)

    @property
    def decks(self) -> tuple[Deck, ...]:
        truth = chance(self.truth)
        return (Deck.with_chances({Instruction.TRUTH: truth, **equal_chances(self.cards, 1 - truth)}),)

    def honest_answer(self, draw: Draw, value: Decimal) -> float:
        assert isinstance(draw, CardDraw)
        (face,) = draw.faces
        return float(face if isinstance(face, Decimal) else value)

    def respond(self, values: Floats, rng: np.random.Generator) -> Responses:
        return Responses(np.where(rng.random(values.shape) < self.truth, values, rng.choice(self.cards, values.shape)))

    def score(self, responses: Responses, method: str) -> Floats:
        return (responses.answer - (1 - self.truth) * float(np.mean(self.cards))) / self.truth

    def noise(self, scores: Floats) -> Floats:
        mean, variance = float(np.mean(self.cards)), float(np.var(self.cards))
        return (1 - self.truth) * ((scores - mean) ** 2 + variance / self.truth)
