"""The pictures that explain: a number line, cards, and pairs of answers."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from math import ceil, cos, pi

from PySide6.QtCore import QLineF, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen, QPixmap
from PySide6.QtWidgets import QSizePolicy, QWidget

from rrt_field.gui.respondent.parts.look import Look
from rrt_field.gui.respondent.parts.motion import Motion
from rrt_field.gui.respondent.parts.text import paint_box
from rrt_field.gui.widgets.icons import pixmap
from rrt_field.gui.widgets.lettering import Lettering
from rrt_field.gui.widgets.theme import Palette


def paint_card_back(painter: QPainter, area: QRectF, look: Look) -> None:
    paint_box(painter, area, look.palette.accent, look.palette.surface)
    paint_box(painter, area.adjusted(7, 7, -7, -7), None, look.palette.on_accent, 1)
    centre, reach = area.center(), min(area.width(), area.height()) / 5
    corners = ((0, -1.3), (1, 0), (0, 1.3), (-1, 0))
    painter.drawPolygon([centre + QPointF(across, down) * reach for across, down in corners])


@lru_cache(maxsize=8)
def _person(head: float, palette: Palette, marked: bool, sharpness: float) -> QPixmap:
    """Four heads wide and six tall."""
    image = QPixmap(ceil(4 * head * sharpness), ceil(6 * head * sharpness))
    image.setDevicePixelRatio(sharpness)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor(palette.accent if marked else palette.edge), 1.5))
        painter.setBrush(QColor(palette.accent if marked else palette.surface))
        painter.drawEllipse(QPointF(2 * head, 1.4 * head), head, head)
        painter.drawRoundedRect(QRectF(0.6 * head, 2.8 * head, 2.8 * head, 3.2 * head), head, head)
    return image


class Picture(QWidget):
    """Takes spare height, up to a point, and gives it up before the page has to scroll."""

    def __init__(self, look: Look, description: str, least_height: int, cycle_ms: int = 0) -> None:
        super().__init__()
        self._look = look
        self._lettered = cache(Lettering)  # Each frame writes the same words.
        self.labels: Sequence[str] = ()  # All that is written in it.
        self.motion = Motion(self, cycle_ms, endless=True) if cycle_ms and look.moves else None
        self.setAccessibleName(description)
        self.setMinimumHeight(least_height)
        self.setMaximumHeight(least_height + look.space(130))
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Expanding)

    @property
    def _phase(self) -> float:
        return 0.25 if self.motion is None else self.motion.phase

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
        lettering = self._lettered(text.replace(" ", "\u00a0"), self._look.text(17), bold=bold)
        width = min(lettering.natural_width, self.width())
        left = min(max(0, at.x() - width / 2), self.width() - width)
        lettering.paint(painter, QRectF(left, at.y(), width, 0), colour)


@dataclass(frozen=True)
class Mark:
    at: float  # From 0 to 1.
    label: str


class NumberLine(Picture):
    """`drawn` is flagged above the line and `own` below it. Without `own`, people stand along it.

    `crowd` marks and labels those on one side of `drawn`, among whom a question mark wanders. `earlier` draws are dots.
    """

    def __init__(
        self,
        look: Look,
        ends: tuple[str, str],
        drawn: Mark,
        *,
        own: Mark | None = None,
        crowd: str = "",
        crowd_is_below: bool = False,
        earlier: Sequence[float] = (),
    ) -> None:
        self._row = look.text(17) * 1.55
        labels = (drawn.label, own.label if own else "", crowd)
        super().__init__(
            look, ". ".join(filter(None, labels)), round(2 * self._row) + look.space(72), 5000 if crowd else 0
        )
        self._crowd_is_below = crowd_is_below
        self.labels = (*labels, *([ends[crowd_is_below]] if crowd else ends))
        self._ends, self._drawn, self._own, self._crowd, self._earlier = ends, drawn, own, crowd, earlier

    def paint(self, painter: QPainter) -> None:
        palette, row = self._look.palette, self._row
        stem = min(self.height() - 2 * row - 20, self._look.space(96))
        level = (self.height() + stem - 14) / 2
        below = level + 14 + row / 2

        def point(at: float, rise: float = 0) -> QPointF:
            return QPointF(14 + at * (self.width() - 28), level - rise)

        sides = (0, self._drawn.at), (self._drawn.at, 1)
        first, last = sides[not self._crowd_is_below]
        for left, right in sides if self._own is None else ():
            marked = bool(self._crowd) and (left, right) == (first, last)
            self._paint_people(painter, QRectF(point(left, stem * 0.8), point(right)), marked=marked)
        if self._crowd:
            self._write(painter, self._crowd, QPointF(point((first + last) / 2).x(), below), palette.accent)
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
        for at, label in enumerate(self._ends):
            if not self._crowd or at == self._crowd_is_below:
                self._write(painter, label, QPointF(point(at).x(), below), palette.muted, bold=False)
        if self._crowd:
            self._paint_unknown(painter, point(first + (last - first) * (0.5 - 0.44 * cos(2 * pi * self._phase))))

    def _paint_unknown(self, painter: QPainter, at: QPointF) -> None:
        palette, radius = self._look.palette, 11 if self._look.compact else 16
        painter.setPen(QPen(QColor(palette.ink), 2))
        painter.setBrush(QColor(palette.surface))
        painter.drawEllipse(at, radius, radius)
        area = QRectF(at.x() - radius, at.y(), 2 * radius, 0)
        self._lettered("?", radius * 4 // 3, bold=True).paint(painter, area, palette.ink)

    def _paint_people(self, painter: QPainter, area: QRectF, *, marked: bool) -> None:
        """Marked people are filled in and the others only outlined, so colour is not the only difference."""
        palette = self._look.palette
        painter.fillRect(area, QColor(palette.accent_soft if marked else palette.background))
        head = area.height() / 7.5
        count = int(area.width() / (head * 4))
        person = _person(round(head, 1), palette, marked, self.devicePixelRatio())
        for place in range(count):
            middle = area.left() + (place + 0.5) * area.width() / count
            painter.drawPixmap(round(middle - 2 * head), round(area.bottom() - 6 * head), person)


class CardFan(Picture):
    """Face-down cards. With an `answer`, a line leads from each of them to it."""

    def __init__(self, look: Look, description: str, answer: str = "") -> None:
        super().__init__(look, description, look.space(110) + (look.text(27) if answer else 0), 1800 if answer else 0)
        self._answer, self.labels = answer, (answer,)

    def paint(self, painter: QPainter) -> None:
        row = self._look.text(27)
        height = min((self.height() - row) * 0.62 if self._answer else self.height() * 0.74, self.width() / 4.6)
        card = QRectF(-height * 0.35, 0, height * 0.7, height)
        for place in range(-2, 3):
            middle = self.width() / 2 + place * height * (0.9 if self._answer else 0.56)
            if self._answer:
                painter.setPen(QPen(QColor(self._look.palette.edge), 2))
                way = QLineF(middle, height + 4, self.width() / 2, self.height() - row)
                painter.drawLine(way)
                painter.setPen(QPen(QColor(self._look.palette.accent), 10, c=Qt.PenCapStyle.RoundCap))
                painter.drawPoint(way.pointAt(self._phase))
            painter.save()
            painter.translate(middle, 0 if self._answer else self.height() * 0.06 + place**2 * height * 0.035)
            painter.rotate(0 if self._answer else place * 7)
            paint_card_back(painter, card, self._look)
            painter.restore()
        self._write(painter, self._answer, QPointF(self.width() / 2, self.height() - row / 2), self._look.palette.ink)


class Pairs(Picture):
    """The four pairs of answers to two statements. Each reply stands under the two pairs that lead to it."""

    def __init__(self, look: Look, same: str, different: str) -> None:
        super().__init__(look, f"{same}. {different}", look.space(130) + look.text(27))
        self.labels = same, different
        self._replies = {same: (("yes", "yes"), ("no", "no")), different: (("yes", "no"), ("no", "yes"))}

    def paint(self, painter: QPainter) -> None:
        palette, row = self._look.palette, self._look.text(27)
        size = self._look.space(44)
        for half, (reply, pairs) in enumerate(self._replies.items()):
            middle = self.width() / 2 + (half - 0.5) * 4.4 * size
            top = (self.height() - row - 2.6 * size) / 2
            paint_box(painter, QRectF(middle - 2 * size, top, 4 * size, 2.6 * size), palette.accent_soft)
            for place, pair in enumerate(pairs):
                for line, answer in enumerate(pair):
                    corner = QPointF(middle + (1.8 * place - 1.4) * size, top + (0.3 + line) * size)
                    painter.drawPixmap(corner, pixmap(answer, palette.ink, size))
            self._write(painter, reply, QPointF(middle, top + 2.6 * size + row / 2), palette.ink)
