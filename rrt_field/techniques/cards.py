"""What the card techniques share: decks, and a blind pick from each."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum
from fractions import Fraction
from math import lcm
from typing import ClassVar

import numpy as np

from rrt_field.basics.arrays import Floats
from rrt_field.basics.settings import exact, require_finite
from rrt_field.errors import SettingError
from rrt_field.techniques.amounts.rounding import amount_unit, nearest_multiple
from rrt_field.techniques.base import AnswerKind, Draw, RandBelow, Responses, Source, Technique
from rrt_field.techniques.exposure import Exposure, yes_no_exposure
from rrt_field.techniques.priors import Distribution, Share

MOST_CARDS = 1_000


class Instruction(Enum):
    TRUTH = "truth"
    OPPOSITE = "opposite"
    SAY_YES = "say_yes"
    SAY_NO = "say_no"


Face = Decimal | Instruction


@dataclass(frozen=True)
class Deck:
    """The smallest deck of equally likely cards that gives each face its exact chance."""

    copies: Mapping[Face, int]

    @classmethod
    def with_chances(cls, chances: Mapping[Face, Fraction]) -> "Deck":
        size = lcm(*(chance.denominator for chance in chances.values()))
        return cls({face: int(chance * size) for face, chance in chances.items() if chance})

    @property
    def size(self) -> int:
        return sum(self.copies.values())

    def face(self, card: int) -> Face:
        for face, count in self.copies.items():
            if card < count:
                return face
            card -= count
        raise IndexError("The deck has no such card.")


@dataclass(frozen=True, repr=False)
class CardDraw(Draw):
    """One face from each of the technique's decks."""

    faces: tuple[Face, ...]


class CardTechnique(Technique, frozen=True, kw_only=True):
    @property
    def decks(self) -> tuple[Deck, ...]:
        raise NotImplementedError

    @property
    def sources(self) -> tuple[Source, ...]:
        return ("generator", "deck")

    def draw(self, randbelow: RandBelow) -> CardDraw:
        return CardDraw(tuple(deck.face(randbelow(deck.size)) for deck in self.decks))


class YesNoCardTechnique(CardTechnique, frozen=True, kw_only=True):
    """The true value is 1 or 0, so the mean is a share."""

    answer_kind: ClassVar[AnswerKind] = "yes_no"

    prior: Share | None = None

    @property
    def bounds(self) -> tuple[float, float]:
        return 0, 1

    def noise(self, scores: Floats) -> Floats:
        return scores * (scores - 1)

    def _scores_of_no_and_yes(self) -> list[float]:
        scores: list[float] = self.score(Responses(np.array([0.0, 1.0])), self.default_method).tolist()
        return scores

    def two_scores(self, method: str) -> tuple[float, float]:
        low, high = sorted(self._scores_of_no_and_yes())
        return low, high

    def score_variance(self, truth: Distribution, method: str) -> float:
        (low, high), (share, _) = self.two_scores(method), truth.moments()
        return (share - low) * (high - share)

    def exposure(self, truth: Distribution) -> Exposure:
        # The score is unbiased, which fixes the chance of a yes for each true value.
        no, yes = self._scores_of_no_and_yes()
        return yes_no_exposure(truth.moments()[0], (1 - no) / (yes - no), -no / (yes - no))


def chance(probability: float) -> Fraction:
    return Fraction(exact(probability))


def equal_chances(numbers: Iterable[float], together: Fraction = Fraction(1)) -> dict[Face, Fraction]:
    counts = Counter(map(exact, numbers))
    return {face: together * count / counts.total() for face, count in counts.items()}


def typical_values(prior: Distribution, count: int) -> tuple[float, ...]:
    """Round amounts that are spread as the population is."""
    unit = amount_unit(prior, 25)
    return tuple(nearest_multiple(value, unit) for value in prior.quantile((np.arange(count) + 0.5) / count))


def require_cards(key: str, numbers: tuple[float, ...]) -> None:
    require_finite(key, *numbers)
    if not 1 <= len(numbers) <= MOST_CARDS:
        raise SettingError(key, f"'{key}' must list between 1 and {MOST_CARDS:,} numbers.")


def require_chance(key: str, probability: float) -> None:
    if not 0.001 <= probability < 1:
        raise SettingError(key, f"'{key}' is a probability: use a number from 0.001 to below 1, such as 0.7.")
