"""Things to pick blindly. They are never given the digits or faces, so they cannot leak them."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from rrt_field.gui.language.language import Language
from rrt_field.gui.respondent.parts.groups import in_columns
from rrt_field.gui.respondent.parts.look import Look
from rrt_field.gui.respondent.parts.pictures import paint_card_back
from rrt_field.gui.respondent.parts.text import paint_box
from rrt_field.gui.respondent.parts.tile import Tile
from rrt_field.interview.hands import HAND


class _CardBack(Tile):
    """The card that is picked stands higher than the rest."""

    def __init__(self, name: str, look: Look, on_tap: Callable[[], object], picked: bool) -> None:
        super().__init__("", look, on_tap, name=name)
        self._lift = look.space(20)
        self._picked = picked

    def heightForWidth(self, width: int) -> int:
        tallest = self.look.space(190 if self.look.percent == 100 else 130)
        return max(self.least_height, min(round(width * 1.4), tallest) + self._lift)

    def paintEvent(self, event: QPaintEvent) -> None:
        width = min(self.width(), (self.height() - self._lift) / 1.4)
        card = QRectF((self.width() - width) / 2, 0 if self._picked else self._lift, width, self.height() - self._lift)
        with QPainter(self) as painter:
            paint_card_back(painter, card, self.look)
            if self.hasFocus() or self._picked:
                paint_box(painter, card, None, self.look.palette.focus, 5)


def card_row(say: Language, look: Look, title: str, on_pick: Callable[[int], object], picked: int | None) -> QWidget:
    names = (f"{title} {say('card.face_down', number=spot + 1)}".strip() for spot in range(HAND))
    cards = [_CardBack(name, look, partial(on_pick, spot), spot == picked) for spot, name in enumerate(names)]
    return in_columns(cards, HAND, look)
