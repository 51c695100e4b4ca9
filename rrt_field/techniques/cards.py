"""What the card techniques share: a blind pick from each deck."""

from typing import ClassVar

import numpy as np

from rrt_field.basics.settings import require_finite
from rrt_field.errors import SettingError
from rrt_field.techniques.amounts.rounding import amount_unit, nearest_multiple
from rrt_field.techniques.base import Draw, RandBelow, Shown, Source
from rrt_field.techniques.decks import Deck
from rrt_field.techniques.priors import Distribution
from rrt_field.techniques.words import Phrase

MOST_CARDS = 1_000


class DrawsCards:
    """Comes before `Technique` among a class's bases."""

    __slots__ = ()

    shows: ClassVar[Shown] = "instruction"
    timed_to_draw: ClassVar[bool] = True  # "Say yes" is obeyed faster than the truth is told.

    @property
    def decks(self) -> tuple[Deck, ...]:
        raise NotImplementedError

    @property
    def sources(self) -> tuple[Source, ...]:
        return ("generator", "deck")

    @property
    def promise(self) -> Phrase:
        return Phrase("kept.card")

    def draw(self, randbelow: RandBelow) -> Draw:
        return Draw(faces=tuple(deck.face(randbelow(deck.size)) for deck in self.decks))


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
