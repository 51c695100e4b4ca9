"""Text on the respondent's screens."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from PySide6.QtCore import QLineF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QLabel, QStyle, QWidget

from rrt_field.gui.respondent.parts.look import BODY, Look
from rrt_field.gui.respondent.parts.motion import Motion
from rrt_field.gui.widgets.icons import pixmap
from rrt_field.gui.widgets.lettering import Lettering
from rrt_field.gui.widgets.text import Label

Role = Literal["figure", "title", "strong", "body", "small"]
_SMOOTH = QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform  # For the icons on a box too.
_SIZES: dict[Role, int] = {"figure": 52, "title": 32, "strong": BODY, "body": BODY, "small": 17}


def paint_box(painter: QPainter, area: QRectF, fill: str | None, edge: str | None = None, thickness: int = 2) -> None:
    painter.setRenderHints(_SMOOTH)
    painter.setPen(QPen(QColor(edge), thickness) if edge else QPen(Qt.PenStyle.NoPen))
    painter.setBrush(QColor(fill) if fill else Qt.BrushStyle.NoBrush)
    inset, radius = thickness / 2, min(16, area.height() / 4.5)
    painter.drawRoundedRect(area.adjusted(inset, inset, -inset, -inset), radius, radius)


def emblem(name: str, look: Look) -> QWidget:
    """A large icon above a title."""
    label = QLabel(alignment=Qt.AlignmentFlag.AlignCenter)
    label.setPixmap(pixmap(name, look.palette.accent, look.space(96 if look.percent == 100 else 64)))
    return label


class Text(Label):
    def __init__(self, text: str, look: Look, role: Role = "body", *, centred: bool = True) -> None:
        super().__init__()
        self.look = look
        self.colour = look.palette.muted if role == "small" else look.palette.ink
        self.fill: str | None = None
        self.fading_in: Motion | None = None
        self._role, self._centred = role, centred
        self._across = self._down = 0
        self.show_text(text)

    def show_text(self, text: str) -> None:
        bold = self._role not in ("body", "small")
        self.lettering = Lettering(text, self.look.text(_SIZES[self._role]), bold=bold, centred=self._centred)
        self.setText(text)

    def wipe(self) -> None:
        self.show_text("")

    def heightForWidth(self, width: int) -> int:
        return self.lettering.height_for(width - self._across) + self._down

    def sizeHint(self) -> QSize:
        width = self.lettering.natural_width + self._across
        return QSize(width, self.heightForWidth(width))

    def minimumSizeHint(self) -> QSize:
        return QSize(self._across + 16, 0)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            if self.fading_in is not None:
                painter.setOpacity(max(0, self.fading_in.phase * 2.5 - 1.5))
            if self.fill:
                paint_box(painter, QRectF(self.rect()), self.fill)
            self.lettering.paint(painter, QRectF(self.rect()), self.colour)


class Symbol(NamedTuple):
    icon_name: str
    struck: bool = False


class Note(Text):
    """A remark in a box, beside an icon or a row of them. That, and not only colour, tells a problem from a comfort."""

    def __init__(self, text: str, look: Look, picture: str | Sequence[Symbol] = "shield", role: Role = "small") -> None:
        super().__init__(text, look, role, centred=False)
        palette = look.palette
        self.colour = palette.ink
        self.fill = palette.danger_soft if picture == "error" else palette.accent_soft
        self._tint = palette.danger if picture == "error" else palette.accent
        self._symbols = [Symbol(picture)] if isinstance(picture, str) else picture
        self._pad, self._icon_size = look.space(16), max(20, look.space(32))
        self._picture_width = len(self._symbols) * self._icon_size
        self._across, self._down = 3 * self._pad + self._picture_width, self._pad * 3 // 2

    def paintEvent(self, event: QPaintEvent) -> None:
        whole, pad, size, direction = self.rect(), self._pad, self._icon_size, self.layoutDirection()
        picture = whole.adjusted(pad, (whole.height() - size) // 2, 0, 0)
        picture.setSize(QSize(self._picture_width, size))
        corner = QStyle.visualRect(direction, whole, picture).topLeft()
        words = whole.adjusted(2 * pad + self._picture_width, 0, -pad, 0)
        with QPainter(self) as painter:
            paint_box(painter, QRectF(whole), self.fill)
            for place, symbol in enumerate(self._symbols):
                left, top = corner.x() + place * size, corner.y()
                painter.drawPixmap(left, top, pixmap(symbol.icon_name, self._tint, size))
                if symbol.struck:
                    painter.setPen(QPen(QColor(self.look.palette.danger), size / 11, c=Qt.PenCapStyle.RoundCap))
                    painter.drawLine(QLineF(left + 3, top + size - 3, left + size - 3, top + 3))
            self.lettering.paint(painter, QRectF(QStyle.visualRect(direction, whole, words)), self.colour)
