"""Decks of cards, and what can be on them."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum
from fractions import Fraction
from math import lcm

from rrt_field.basics.settings import exact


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


def chance(probability: float) -> Fraction:
    return Fraction(exact(probability))


def equal_chances(numbers: Iterable[float], together: Fraction = Fraction(1)) -> dict[Face, Fraction]:
    counts = Counter(map(exact, numbers))
    return {face: together * count / counts.total() for face, count in counts.items()}
