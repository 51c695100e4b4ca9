"""Text on the respondent's screens."""

from typing import Literal

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QLabel, QStyle, QWidget

from rrt_field.gui.respondent.parts.look import BODY, Look
from rrt_field.gui.widgets.icons import pixmap
from rrt_field.gui.widgets.lettering import Lettering
from rrt_field.gui.widgets.text import Label

Role = Literal["figure", "title", "strong", "body", "small"]
_SIZES: dict[Role, int] = {"figure": 52, "title": 32, "strong": BODY, "body": BODY, "small": 17}


def paint_box(painter: QPainter, area: QRectF, fill: str | None, edge: str | None = None, thickness: int = 2) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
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
            paint_box(painter, QRectF(self.rect()), self.fill)
            self.lettering.paint(painter, QRectF(self.rect()), self.colour)


class Note(Text):
    """A remark in a box. Its icon, and not only its colour, tells a problem from a comfort."""

    def __init__(self, text: str, look: Look, icon_name: str = "shield", role: Role = "small") -> None:
        super().__init__(text, look, role, centred=False)
        palette = look.palette
        self.colour = palette.ink
        self.fill = palette.danger_soft if icon_name == "error" else palette.accent_soft
        self._pad, self._icon_size = look.space(16), look.text(22) if look.percent == 100 else look.space(36)
        self._icon = pixmap(icon_name, palette.danger if icon_name == "error" else palette.accent, self._icon_size)
        self._across, self._down = 3 * self._pad + self._icon_size, self._pad * 3 // 2

    def paintEvent(self, event: QPaintEvent) -> None:
        whole, pad, size = self.rect(), self._pad, self._icon_size
        icon = whole.adjusted(pad, (whole.height() - size) // 2, 0, 0)
        icon.setSize(QSize(size, size))
        words = whole.adjusted(2 * pad + size, 0, -pad, 0)
        with QPainter(self) as painter:
            paint_box(painter, QRectF(whole), self.fill)
            painter.drawPixmap(QStyle.visualRect(self.layoutDirection(), whole, icon).topLeft(), self._icon)
            self.lettering.paint(painter, QRectF(QStyle.visualRect(self.layoutDirection(), whole, words)), self.colour)
