"""Face-down cards on the screen."""

from rrt_field.techniques.base import Draw, RandBelow, Technique

HAND = 5


class Hands:
    """A row of cards for each deck, dealt before the pick. Each card comes from a whole deck, so any pick is exact."""

    def __init__(self, technique: Technique, randbelow: RandBelow) -> None:
        self._deals = [technique.draw(randbelow) for _ in range(HAND)]

    def turn_over(self, *spots: int) -> Draw:
        """The card at one spot of each row."""
        rows = zip(*(deal.faces for deal in self._deals), strict=True)
        return Draw(faces=tuple(row[spot] for row, spot in zip(rows, spots, strict=True)))
