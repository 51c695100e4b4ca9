"""What goes into a booklet or a deck, so that a blind pick gives each amount or card its exact probability."""

from decimal import Decimal
from math import ceil, gcd
from secrets import SystemRandom
from typing import Literal

import msgspec

from rrt_field.basics.settings import exact
from rrt_field.errors import RrtFieldError, SettingError
from rrt_field.techniques.base import Technique
from rrt_field.techniques.decks import Face
from rrt_field.techniques.threshold import ThresholdTechnique

Form = Literal["booklet", "deck"]

COLUMNS, ROWS = 8, 24
BOXES = COLUMNS * ROWS
FEWEST_PAGES, MOST_PAGES = 8, 40
FEWEST_CARDS, MOST_CARDS = 20, 200  # Fewer are easy to follow with the eye, and more cannot be shuffled by hand.
CAPACITY: dict[Form, int] = {"booklet": BOXES * MOST_PAGES, "deck": MOST_CARDS}


class TooFineError(RrtFieldError):
    """`step` is a coarser one that would fit, if the bounds allow any."""

    def __init__(self, message: str, step: float | None = None) -> None:
        super().__init__(message)
        self.step = step


def booklet_pages(technique: Technique) -> list[list[Decimal | None]]:
    """Full pages that hold every ticket equally often. The boxes left over are None, and say "again"."""
    assert isinstance(technique, ThresholdTechnique) and "booklet" in technique.sources
    size = _printable_size(technique, "booklet")

    def spare_share(pages: int) -> float:
        return max(0.1, pages * BOXES % size / (pages * BOXES))

    room = BOXES * min(range(FEWEST_PAGES, MOST_PAGES + 1, 2), key=spare_share)
    boxes: list[Decimal | None] = [technique.amount_for(ticket) for ticket in range(size)]
    boxes = boxes * (room // size) + [None] * (room % size)
    SystemRandom().shuffle(boxes)
    return [boxes[first : first + BOXES] for first in range(0, room, BOXES)]


def deck_faces(technique: Technique) -> list[list[Face]]:
    """The cards of each of the technique's decks."""
    decks: list[list[Face]]
    if isinstance(technique, ThresholdTechnique):
        decks = [[technique.amount_for(ticket) for ticket in range(_printable_size(technique, "deck"))]]
    else:
        if (size := max(deck.size for deck in technique.decks)) > MOST_CARDS:
            raise TooFineError(
                f"These chances are too fine to print: an exact deck needs {size:,} cards, and the limit is "
                f"{MOST_CARDS}. Use rounder probabilities, such as 0.7, or fewer cards."
            )
        decks = [[deck.face(card) for card in range(deck.size)] for deck in technique.decks]
    for cards in decks:
        cards *= ceil(FEWEST_CARDS / len(cards))
        SystemRandom().shuffle(cards)
    return decks


def with_step(technique: Technique, step: float) -> Technique:
    """Raises `SettingError` if the step does not suit the technique's other settings."""
    return type(technique)(**{**msgspec.structs.asdict(technique), "step": step})


def _printable_size(technique: ThresholdTechnique, form: Form) -> int:
    size, most = technique.ticket_count, CAPACITY[form]
    if size <= most:
        return size
    if not technique.uniform:
        raise TooFineError(
            f"These amounts and chances need {size:,} places, and a {form} holds {most:,}. Use fewer amounts, or "
            "small whole numbers as chances."
        )
    message = f"This grid is too fine to print: it has {size:,} amounts, and a {form} holds {most:,}."
    if (step := _coarser_step(technique, most)) is not None:
        count = int(exact(technique.grid.width) / step)
        raise TooFineError(f"{message} A step of {step.normalize():,f} would give {count:,}.", float(step))
    round_step = Decimal(10) ** ((exact(technique.grid.width) / most).adjusted() + 1)
    raise TooFineError(f"{message} No coarser step fits its bounds: round them and the step to {round_step:,f}.")


def _coarser_step(technique: ThresholdTechnique, most: int) -> Decimal | None:
    """The finest step that fits and keeps both bounds, and a round one if there is any."""
    step = exact(technique.even_grid.step)
    common = gcd(int(exact(technique.grid.lower) / step), int(exact(technique.grid.upper) / step))
    steps = [step * times for times in range(ceil(technique.grid.size / most), common + 1) if common % times == 0]
    for coarser in sorted(steps, key=lambda each: each.normalize().as_tuple().digits not in ((1,), (2,), (5,), (2, 5))):
        try:
            with_step(technique, float(coarser))
        except SettingError:
            continue
        return coarser
    return None
