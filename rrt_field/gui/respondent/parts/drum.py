"""The drum that the respondent stops.

While it turns, nothing has been drawn, and all that it shows is a fixed blur. It is told the amount only afterwards,
and always takes the same way to it, so neither its look nor the moment of the tap has any bearing on the draw.
"""

from collections.abc import Callable
from functools import lru_cache
from math import asin, cos, pi, sin

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QLinearGradient, QPainter, QPainterPath, QPaintEvent, QPen, QPixmap

from rrt_field.gui.respondent.parts.look import Look
from rrt_field.gui.respondent.parts.motion import Motion
from rrt_field.gui.respondent.parts.text import Text, paint_box
from rrt_field.gui.respondent.parts.tile import Tile
from rrt_field.gui.widgets.lettering import Lettering

TURN_MS, LANDING_MS = 750, 600
_BLURRED = ("8305962", "2749016", "6183570", "9526843", "4071295")  # One turn.
_SLATS_TO_LAND = 2  # So that it begins to slow from the speed at which it turned.
_SIZE = 56


class Drum(Tile):
    """Without an `amount` it turns, or waits if the look is still. `blur` has as many digits as a usual amount."""

    def __init__(
        self,
        look: Look,
        on_tap: Callable[[], object] | None,
        blur: Callable[[str], str],
        *,
        name: str = "",
        amount: str = "",
        caption: str = "",
        landing: bool = False,
    ) -> None:
        super().__init__(amount, look, on_tap, "amount", name=name, caption=caption)
        self.lettering = Lettering(amount, look.text(_SIZE), bold=True)
        self._blurs = [blur(digits) for digits in _BLURRED]
        self._slat = round(look.text(_SIZE) * 1.5)
        self._above = round(look.text(17) * 1.55)
        roomy = look.percent == 100 and not look.compact
        self.least_height = self._above + round(self._slat * (2.3 if roomy else 1.4))
        self.setFixedHeight(self.least_height)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._drawn = bool(amount)
        self.motion: Motion | None = None
        if look.moves and (landing or not amount):
            self.motion = Motion(self, LANDING_MS if amount else TURN_MS, endless=not amount)

    def reveal(self, text: Text) -> None:
        """Words that name the amount come into view as it does."""
        if self.motion is not None:
            text.fading_in = self.motion
            self.motion.widgets.append(text)

    def heightForWidth(self, width: int) -> int:
        return self.least_height

    def paintEvent(self, event: QPaintEvent) -> None:
        palette, rim = self.look.palette, self.look.space(26)
        width = min(self.width(), self.look.text(_SIZE) * 11)
        whole = QRectF((self.width() - width) / 2, self._above, width, self.height() - self._above)
        face = whole.adjusted(rim, 2, -rim, -2)
        with QPainter(self) as painter:
            painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform)
            self._caption.paint(painter, QRectF(0, 0, self.width(), self._above), palette.muted)
            paint_box(painter, whole, palette.ink if self.isDown() and self._on_tap else palette.accent)
            painter.fillRect(face, QColor(palette.surface))
            painter.save()
            painter.setClipRect(face)
            self._paint_slats(painter, face)
            painter.restore()
            painter.fillRect(face, _shading(face, palette.header))
            for edge, inwards in ((face.left(), 1), (face.right(), -1)):
                painter.fillPath(
                    _pointer(QPointF(edge - inwards, face.center().y()), inwards * rim / 2), QColor(palette.accent)
                )

    def _turned(self) -> tuple[float, float]:
        """How many slats it stands from rest, and its speed from 0 to 1."""
        if self.motion is None:
            return 0, 0
        if not self._drawn:
            return self.motion.phase * len(_BLURRED), 1
        speed = 1 - self.motion.phase
        return -_SLATS_TO_LAND * speed**2, speed

    def _paint_slats(self, painter: QPainter, face: QRectF) -> None:
        palette, (turned, speed) = self.look.palette, self._turned()
        radius = face.height() / 2
        arc = 2 * asin(self._slat / 2 / radius)
        slat = QRectF(-face.width() / 2 + 16, -self._slat / 2, face.width() - 32, self._slat)
        for number in range(round(turned) - 2, round(turned) + 3):
            angle = (turned - number) * arc
            if abs(angle + arc / 2) < pi / 2:
                level = face.center().y() + radius * sin(angle + arc / 2)
                painter.setPen(QPen(QColor(palette.line), 2))
                painter.drawLine(QLineF(face.left(), level, face.right(), level))
            if abs(angle) >= pi / 2:
                continue
            painter.save()
            painter.translate(face.center().x(), face.center().y() + radius * sin(angle) * cos(arc / 2 * sin(angle)))
            painter.scale(1, cos(angle))
            if number == 0 and self._drawn:
                self.lettering.paint(painter, slat, self.colour)
            elif number == 0 and self.motion is None:
                Lettering("?", self.look.text(_SIZE), bold=True).paint(painter, slat, palette.accent)
            else:
                painter.setOpacity(0.2 + 0.8 * speed)
                blur = _smeared(self._blurs[number % len(_BLURRED)], self.look.text(_SIZE), self.colour)
                painter.drawPixmap(QPointF(-blur.width() / 2, -blur.height() / 2), blur)
            painter.restore()


@lru_cache(maxsize=4 * len(_BLURRED))
def _smeared(digits: str, size: int, colour: str) -> QPixmap:
    """Too blurred to read, so that no figure lingers in the mind, and nobody thinks of aiming for one."""
    lettering = Lettering(digits, size, bold=True)
    sharp, image = (QPixmap(lettering.natural_width, size * 3 // 2) for _ in range(2))
    for each in (sharp, image):
        each.fill(Qt.GlobalColor.transparent)
    with QPainter(sharp) as painter:
        lettering.paint(painter, QRectF(sharp.rect()), colour)
    with QPainter(image) as painter:
        painter.setOpacity(0.05)
        for step in range(-10, 11):
            painter.drawPixmap(0, round(step * size / 24), sharp)
    smooth, free = Qt.TransformationMode.SmoothTransformation, Qt.AspectRatioMode.IgnoreAspectRatio
    coarse = image.scaled(len(digits) * 5, 5, free, smooth)
    return coarse.scaled(image.size(), free, smooth)


def _shading(face: QRectF, colour: str) -> QLinearGradient:
    gradient = QLinearGradient(face.topLeft(), face.bottomLeft())
    for at, alpha in ((0, 110), (0.1, 40), (0.28, 0), (0.72, 0), (0.9, 40), (1, 110)):
        shade = QColor(colour)
        shade.setAlpha(alpha)
        gradient.setColorAt(at, shade)
    return gradient


def _pointer(base: QPointF, reach: float) -> QPainterPath:
    path = QPainterPath(base + QPointF(0, reach))
    path.lineTo(base + QPointF(reach * 1.2, 0))
    path.lineTo(base - QPointF(0, reach))
    return path
