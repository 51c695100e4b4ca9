"""Warner's technique: a card says whether to answer about the statement or about its negation."""

from decimal import Decimal
from typing import ClassVar

import numpy as np

from rrt_field.errors import SettingError
from rrt_field.techniques.base import Draw, Responses
from rrt_field.techniques.cards import CardDraw, Deck, Instruction, YesNoCardTechnique, chance, require_chance
from rrt_field.techniques.settings import Floats


class Warner(YesNoCardTechnique, frozen=True, kw_only=True):
    name: ClassVar[str] = "warner"

    truth: float

    def __post_init__(self) -> None:
        require_chance("truth", self.truth)
        if abs(self.truth - 0.5) < 1e-6:
            raise SettingError("truth", "With 'truth' at 0.5 the answers say nothing. Use a number such as 0.7.")

    @property
    def decks(self) -> tuple[Deck, ...]:
        truth = chance(self.truth)
        return (Deck.with_chances({Instruction.TRUTH: truth, Instruction.OPPOSITE: 1 - truth}),)

    def honest_answer(self, draw: Draw, value: Decimal) -> bool:
        assert isinstance(draw, CardDraw)
        return bool(value) == (draw.faces[0] is Instruction.TRUTH)

    def respond(self, values: Floats, rng: np.random.Generator) -> Responses:
        return Responses(np.where(rng.random(values.shape) < self.truth, values, 1 - values))

    def score(self, responses: Responses, method: str) -> Floats:
        return (responses.answer - (1 - self.truth)) / (2 * self.truth - 1)

    def two_scores(self, method: str) -> tuple[float, float]:
        low, high = sorted(self.score(Responses(np.array([0.0, 1.0])), method).tolist())
        return low, high
