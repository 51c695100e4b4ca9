"""Face-down cards on the screen."""

from rrt_field.techniques.base import RandBelow
from rrt_field.techniques.cards import CardDraw, CardTechnique

HAND = 5


class Hands:
    """A row of cards for each deck, dealt before the pick. Each card comes from a whole deck, so any pick is exact."""

    def __init__(self, technique: CardTechnique, randbelow: RandBelow) -> None:
        self._deals = [technique.draw(randbelow) for _ in range(HAND)]

    def turn_over(self, *spots: int) -> CardDraw:
        """The card at one spot of each row."""
        rows = zip(*(deal.faces for deal in self._deals), strict=True)
        return CardDraw(tuple(row[spot] for row, spot in zip(rows, spots, strict=True)))
