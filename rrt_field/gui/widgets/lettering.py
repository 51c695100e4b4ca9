"""Wrapped plain text that shrinks rather than cut a word, or split an amount over two lines."""

import re
import unicodedata
from functools import cache, cached_property
from math import ceil

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QTextLayout, QTextOption

from rrt_field.gui.widgets.theme import FONT_FAMILIES

_SMALLEST = 7
_UNBOUNDED = 100_000
_ISOLATED = re.compile("\u2068.*?\u2069")


def reads_right_to_left(text: str) -> bool:
    kinds = (unicodedata.bidirectional(letter) for letter in _ISOLATED.sub("", text))
    return next((kind for kind in kinds if kind in ("L", "R", "AL", "AN")), "L") != "L"


@cache
def _font(size: int, bold: bool) -> QFont:
    font = QFont(list(FONT_FAMILIES))
    font.setPixelSize(size)
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferVerticalHinting)
    return font


@cache
def _option(right_to_left: bool, centred: bool) -> QTextOption:
    leading = Qt.AlignmentFlag.AlignRight if right_to_left else Qt.AlignmentFlag.AlignLeft
    option = QTextOption(Qt.AlignmentFlag.AlignHCenter if centred else leading)
    option.setTextDirection(Qt.LayoutDirection.RightToLeft if right_to_left else Qt.LayoutDirection.LeftToRight)
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    return option


class Lettering:
    """Nothing of the text is cached beyond its own life, since it may be a draw."""

    def __init__(self, text: str, size: int, *, bold: bool = False, centred: bool = True) -> None:
        self._text = text.replace("\n", "\u2028")
        self._size, self._bold = size, bold
        self.natural_width = self._natural_height = 0
        if not text:
            return
        right_to_left = reads_right_to_left(text)
        # The Arabic font's own spacing, over twice the letter height, would push large text off the screen.
        self._pitch = 1.55 if right_to_left else 1.32
        self._option = _option(right_to_left, centred)
        self._aligned_at = 0.5 if centred else int(right_to_left)
        self._layouts: dict[int, tuple[QTextLayout, int]] = {}
        self._unwrapped, self._natural_height = self._lay_out(size, _UNBOUNDED, self._option)
        self.natural_width = ceil(self._unwrapped.maximumWidth()) + 2

    def height_for(self, width: int) -> int:
        return self._natural_height if width >= self.natural_width or not self._text else self._fitted(width)[1]

    def paint(self, painter: QPainter, area: QRectF, colour: str) -> None:
        """In the middle of the area's height."""
        if not self._text:
            return
        left, width = area.left(), int(area.width())
        if width >= self.natural_width:
            layout, height = self._unwrapped, self._natural_height
            left -= (_UNBOUNDED - width) * self._aligned_at
        else:
            layout, height = self._fitted(width)
        painter.setPen(QColor(colour))
        layout.draw(painter, QPointF(left, area.center().y() - height / 2))

    @cached_property
    def _longest_word(self) -> float:
        whole_words = QTextOption(self._option)
        whole_words.setWrapMode(QTextOption.WrapMode.WordWrap)
        return self._lay_out(self._size, 0, whole_words)[0].minimumWidth() + 2

    def _size_for(self, width: int) -> int:
        if width >= self._longest_word:
            return self._size
        return max(_SMALLEST, int(0.96 * self._size * width / self._longest_word))

    def _fitted(self, width: int) -> tuple[QTextLayout, int]:
        if width not in self._layouts:
            if len(self._layouts) > 8:  # A window being dragged to size passes through hundreds.
                self._layouts.clear()
            self._layouts[width] = self._lay_out(self._size_for(width), width, self._option)
        return self._layouts[width]

    def _lay_out(self, size: int, width: int, option: QTextOption) -> tuple[QTextLayout, int]:
        layout = QTextLayout(self._text, _font(size, self._bold))
        layout.setCacheEnabled(True)  # Or painting would shape the letters again.
        layout.setTextOption(option)
        layout.beginLayout()
        top, pitch = 0.0, size * self._pitch
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width)
            line.setPosition(QPointF(0, top + pitch / 2 + size * 0.32 - line.ascent()))
            top += pitch
        layout.endLayout()
        return layout, ceil(top)
