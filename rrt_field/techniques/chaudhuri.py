"""Chaudhuri's two decks: the true value times one card, plus another."""

from decimal import Decimal
from typing import Annotated, ClassVar, Self

import numpy as np

from rrt_field.basics.arrays import Floats
from rrt_field.basics.settings import shown_as
from rrt_field.errors import SettingError
from rrt_field.techniques.amounts.rounding import amount_unit, nearest_multiple
from rrt_field.techniques.base import AnswerKind, Draw, Responses, Shown, Technique
from rrt_field.techniques.cards import DrawsCards, require_cards
from rrt_field.techniques.decks import Deck, Face, equal_chances
from rrt_field.techniques.exposure import Exposure, number_exposure
from rrt_field.techniques.priors import AmountPrior, Distribution
from rrt_field.techniques.words import Phrase

_MOST_FACES_WEIGHED = 30


class Chaudhuri(DrawsCards, Technique, frozen=True, kw_only=True):
    name: ClassVar[str] = "chaudhuri"
    title: ClassVar[str] = "Chaudhuri's two decks"
    advice: ClassVar[str] = (
        "Needs no bounds, but asks for arithmetic. With few cards, a reader can often work the true value out."
    )
    answer_kind: ClassVar[AnswerKind] = "number"
    shows: ClassVar[Shown] = "sum"
    answer_has_unit: ClassVar[bool] = False

    multipliers: Annotated[tuple[float, ...], shown_as("Cards to multiply by", "Such as 1; 2; 3.")]
    addends: Annotated[tuple[float, ...], shown_as("Cards to add", "Round amounts, as far apart as the true values.")]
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
        multiplier, addend = draw.faces
        assert isinstance(multiplier, Decimal) and isinstance(addend, Decimal)
        return float(multiplier * value + addend)

    def respond(self, values: Floats, rng: np.random.Generator) -> Responses:
        return Responses(rng.choice(self.multipliers, values.shape) * values + rng.choice(self.addends, values.shape))

    def for_practice(self) -> "Chaudhuri":
        return Chaudhuri(multipliers=(1, 2, 10), addends=(1, 5, 10))

    @property
    def promise(self) -> Phrase:
        return Phrase("kept.chaudhuri")

    def face_phrase(self, face: Face, deck: int) -> Phrase:
        assert isinstance(face, Decimal)
        return Phrase("card.add" if deck else "card.multiply", number=face)

    def procedure(self, method: str, unit: str) -> list[str]:
        return [
            f"By Chaudhuri's technique, the true value was multiplied by one of {len(self.multipliers)} "
            f"secret cards, and one of {len(self.addends)} was added. Only the result was recorded."
        ]

    def score(self, responses: Responses, method: str) -> Floats:
        return (responses.answer - float(np.mean(self.addends))) / float(np.mean(self.multipliers))

    def noise(self, scores: Floats) -> Floats:
        mean, variance = float(np.mean(self.multipliers)), float(np.var(self.multipliers))
        return (variance * scores**2 + float(np.var(self.addends))) / (mean**2 + variance)

    @property
    def variant(self) -> str:
        return f"{len(self.multipliers)} × {len(self.addends)} cards"

    @classmethod
    def proposals(cls, prior: Distribution, like: Technique | None) -> tuple[Self, ...]:
        if not isinstance(prior, AmountPrior):
            return ()
        unit = amount_unit(prior, 4)
        addends = tuple(nearest_multiple(unit * card, unit) for card in range(10))
        return (cls(multipliers=(1, 2, 3), addends=addends, prior=prior),)

    def score_variance(self, truth: Distribution, method: str) -> float:
        mean, variance = truth.moments()
        relative = float(np.var(self.multipliers) / np.mean(self.multipliers) ** 2)
        added = float(np.var(self.addends) / np.mean(self.multipliers) ** 2)
        return variance * (1 + relative) + relative * mean**2 + added

    def exposure(self, truth: Distribution) -> Exposure:
        (times, times_chances), (plus, plus_chances) = _faces(self.multipliers), _faces(self.addends)
        chances = np.outer(times_chances, plus_chances).ravel()
        return number_exposure(
            truth, lambda values: (values * np.repeat(times, len(plus)) + np.tile(plus, len(times)), chances)
        )


def _faces(cards: tuple[float, ...]) -> tuple[Floats, Floats]:
    """A deck's numbers and their chances. A large deck is thinned, which errs towards more exposure."""
    faces, copies = np.unique(np.array(cards, dtype=float), return_counts=True)
    kept = slice(None, None, -(-len(faces) // _MOST_FACES_WEIGHED))
    return faces[kept], copies[kept] / copies[kept].sum()
