"""The pictures that explain: a number line, and cards."""

from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from rrt_field.gui.respondent.parts.look import Look
from rrt_field.gui.respondent.parts.text import paint_box
from rrt_field.gui.widgets.lettering import Lettering


def paint_card_back(painter: QPainter, area: QRectF, look: Look) -> None:
    paint_box(painter, area, look.palette.accent, look.palette.surface)
    paint_box(painter, area.adjusted(7, 7, -7, -7), None, look.palette.on_accent, 1)
    centre, reach = area.center(), min(area.width(), area.height()) / 5
    corners = ((0, -1.3), (1, 0), (0, 1.3), (-1, 0))
    painter.drawPolygon([centre + QPointF(across, down) * reach for across, down in corners])


class Picture(QWidget):
    """Takes spare height, up to a point, and gives it up before the page has to scroll."""

    def __init__(self, look: Look, description: str, least_height: int) -> None:
        super().__init__()
        self._look = look
        self.setAccessibleName(description)
        self.setMinimumHeight(least_height)
        self.setMaximumHeight(least_height + look.space(130))
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Expanding)

    def sizeHint(self) -> QSize:
        return QSize(200, self.minimumHeight())

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self.paint(painter)

    def paint(self, painter: QPainter) -> None:
        raise NotImplementedError

    def _write(self, painter: QPainter, text: str, at: QPointF, colour: str, *, bold: bool = True) -> None:
        """One line around a point, moved in from the edges if need be."""
        lettering = Lettering(text.replace(" ", "\u00a0"), self._look.text(17), bold=bold)
        width = min(lettering.natural_width, self.width())
        left = min(max(0, at.x() - width / 2), self.width() - width)
        lettering.paint(painter, QRectF(left, at.y(), width, 0), colour)


@dataclass(frozen=True)
class Mark:
    at: float  # From 0 to 1.
    label: str


class NumberLine(Picture):
    """`drawn` is flagged above the line and `own` below it. Without `own`, people stand along it.

    `crowd` marks and labels those who stand beyond `drawn`. `earlier` draws are dots.
    """

    def __init__(
        self,
        look: Look,
        ends: tuple[str, str],
        drawn: Mark,
        *,
        own: Mark | None = None,
        crowd: str = "",
        earlier: Sequence[float] = (),
    ) -> None:
        self._row = look.text(17) * 1.55
        labels = (drawn.label, own.label if own else "", crowd)
        super().__init__(look, ". ".join(filter(None, labels)), round(2 * self._row) + look.space(64))
        self._ends, self._drawn, self._own, self._crowd, self._earlier = ends, drawn, own, crowd, earlier

    def paint(self, painter: QPainter) -> None:
        palette, row = self._look.palette, self._row
        stem = min(self.height() - 2 * row - 16, self._look.space(96))
        level = (self.height() + stem - 8) / 2
        below = level + 10 + row / 2

        def point(at: float, rise: float = 0) -> QPointF:
            return QPointF(14 + at * (self.width() - 28), level - rise)

        if self._own is None:
            self._paint_people(painter, QRectF(point(0, stem * 0.8), point(self._drawn.at)), marked=False)
            self._paint_people(painter, QRectF(point(self._drawn.at, stem * 0.8), point(1)), marked=bool(self._crowd))
        if self._crowd:
            self._write(painter, self._crowd, QPointF(point((1 + self._drawn.at) / 2).x(), below), palette.accent)
        painter.setPen(QPen(QColor(palette.edge), 3, c=Qt.PenCapStyle.RoundCap))
        painter.drawLine(point(0), point(1))
        for tick in range(11):
            painter.drawLine(point(tick / 10), point(tick / 10, -6))
        painter.setPen(QPen(QColor(palette.accent), 9, c=Qt.PenCapStyle.RoundCap))
        for number, at in enumerate(self._earlier):
            painter.drawPoint(point(at, 10 + number % 3 * stem / 5))
        painter.setPen(QPen(QColor(palette.ink), 3))
        painter.setBrush(QColor(palette.ink))
        painter.drawLine(point(self._drawn.at), point(self._drawn.at, stem))
        painter.drawEllipse(point(self._drawn.at), 6, 6)
        self._write(painter, self._drawn.label, point(self._drawn.at, stem + row / 2), palette.ink)
        if self._own is not None:
            painter.setPen(QPen(QColor(palette.accent), 3))
            painter.setBrush(QColor(palette.surface))
            painter.drawEllipse(point(self._own.at), 8, 8)
            self._write(painter, self._own.label, QPointF(point(self._own.at).x(), below), palette.accent)
        for at, label in enumerate(self._ends[: 1 if self._crowd else 2]):
            self._write(painter, label, QPointF(point(at).x(), below), palette.muted, bold=False)

    def _paint_people(self, painter: QPainter, area: QRectF, *, marked: bool) -> None:
        """Marked people are filled in and the others only outlined, so colour is not the only difference."""
        palette = self._look.palette
        painter.fillRect(area, QColor(palette.accent_soft if marked else palette.background))
        painter.setPen(QPen(QColor(palette.accent if marked else palette.edge), 1.5))
        painter.setBrush(QColor(palette.accent if marked else palette.surface))
        head = area.height() / 7.5
        count = max(1, int(area.width() / (head * 4)))
        for person in range(count):
            middle = area.left() + (person + 0.5) * area.width() / count
            painter.drawEllipse(QPointF(middle, area.bottom() - head * 4.6), head, head)
            body = QRectF(middle - head * 1.4, area.bottom() - head * 3.2, head * 2.8, head * 3.2)
            painter.drawRoundedRect(body, head, head)


class CardFan(Picture):
    """Face-down cards. With an `answer`, a line leads from each of them to it."""

    def __init__(self, look: Look, description: str, answer: str = "") -> None:
        super().__init__(look, description, look.space(110) + (look.text(27) if answer else 0))
        self._answer = answer

    def paint(self, painter: QPainter) -> None:
        row = self._look.text(27)
        height = min((self.height() - row) * 0.62 if self._answer else self.height() * 0.74, self.width() / 4.6)
        card = QRectF(-height * 0.35, 0, height * 0.7, height)
        for place in range(-2, 3):
            middle = self.width() / 2 + place * height * (0.9 if self._answer else 0.56)
            if self._answer:
                painter.setPen(QPen(QColor(self._look.palette.edge), 2))
                painter.drawLine(QPointF(middle, height + 4), QPointF(self.width() / 2, self.height() - row))
            painter.save()
            painter.translate(middle, 0 if self._answer else self.height() * 0.06 + place**2 * height * 0.035)
            painter.rotate(0 if self._answer else place * 7)
            paint_card_back(painter, card, self._look)
            painter.restore()
        self._write(painter, self._answer, QPointF(self.width() / 2, self.height() - row / 2), self._look.palette.ink)
