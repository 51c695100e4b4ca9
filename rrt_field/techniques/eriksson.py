"""Eriksson's deck: a card says either to give the true value or to give the number on it."""

from decimal import Decimal
from typing import Annotated, ClassVar, Self

import numpy as np

from rrt_field.basics.arrays import Floats
from rrt_field.basics.settings import plain, shown_as
from rrt_field.techniques.base import AnswerKind, Draw, Responses, Technique
from rrt_field.techniques.cards import DrawsCards, require_cards, require_chance, typical_values
from rrt_field.techniques.decks import Deck, Face, Instruction, chance, equal_chances
from rrt_field.techniques.exposure import Exposure, number_exposure
from rrt_field.techniques.priors import AmountPrior, Distribution
from rrt_field.techniques.words import Phrase


class Eriksson(DrawsCards, Technique, frozen=True, kw_only=True):
    name: ClassVar[str] = "eriksson"
    title: ClassVar[str] = "Eriksson's deck"
    advice: ClassVar[str] = (
        "Needs no bounds, but protects poorly: an answer that is on no card is plainly the true value."
    )
    answer_kind: ClassVar[AnswerKind] = "number"

    truth: Annotated[float, shown_as("Chance of “tell the truth”", "Between 0 and 1, such as 0.6.")]
    cards: Annotated[tuple[float, ...], shown_as("Numbers on the other cards", "Repeat one to make it likelier.")]
    prior: AmountPrior | None = None

    def __post_init__(self) -> None:
        require_chance("truth", self.truth)
        require_cards("cards", self.cards)

    @property
    def decks(self) -> tuple[Deck, ...]:
        truth = chance(self.truth)
        return (Deck.with_chances({Instruction.TRUTH: truth, **equal_chances(self.cards, 1 - truth)}),)

    def honest_answer(self, draw: Draw, value: Decimal) -> float:
        (face,) = draw.faces
        return float(face if isinstance(face, Decimal) else value)

    def respond(self, values: Floats, rng: np.random.Generator) -> Responses:
        return Responses(np.where(rng.random(values.shape) < self.truth, values, rng.choice(self.cards, values.shape)))

    def for_practice(self) -> "Eriksson":
        return Eriksson(truth=0.5, cards=(10, 25, 70))

    @property
    def promise(self) -> Phrase:
        return Phrase("kept.eriksson")

    def face_phrase(self, face: Face, deck: int) -> Phrase:
        return Phrase("card.this_number", amount=face) if isinstance(face, Decimal) else Phrase("card.own_number")

    def procedure(self, method: str, unit: str) -> list[str]:
        return [
            "By Eriksson's technique, a secret card told the respondent to give the true value, with probability "
            f"{self.truth:g}, or else the number on the card."
        ]

    def score(self, responses: Responses, method: str) -> Floats:
        return (responses.answer - (1 - self.truth) * float(np.mean(self.cards))) / self.truth

    def noise(self, scores: Floats) -> Floats:
        mean, variance = float(np.mean(self.cards)), float(np.var(self.cards))
        return (1 - self.truth) * ((scores - mean) ** 2 + variance / self.truth)

    @property
    def variant(self) -> str:
        return f"truth {plain(self.truth)}, {len(self.cards)} cards"

    @classmethod
    def proposals(cls, prior: Distribution, like: Technique | None) -> tuple[Self, ...]:
        return (cls(truth=0.6, cards=typical_values(prior, 8), prior=prior),) if isinstance(prior, AmountPrior) else ()

    def score_variance(self, truth: Distribution, method: str) -> float:
        mean, variance = truth.moments()
        return (variance + float(self.noise(np.array([mean]))[0])) / self.truth

    def exposure(self, truth: Distribution) -> Exposure:
        cards, copies = np.unique(self.cards, return_counts=True)
        chances = np.r_[self.truth, (1 - self.truth) * copies / len(self.cards)]
        return number_exposure(truth, lambda values: (np.hstack([values, 0 * values + cards]), chances))
