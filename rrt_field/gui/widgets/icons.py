"""Line icons, in any colour."""

from functools import cache
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon, QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QLabel

from rrt_field.basics.paths import resource
from rrt_field.gui.widgets.theme import STANDARD

_SHARPNESS = 3  # Drawn large once, so that it is crisp on any display.


@cache
def pixmap(name: str, colour: str = STANDARD.ink, size: int = 22) -> QPixmap:
    drawing = _files()[name].read_bytes().replace(b"currentColor", colour.encode())
    image = QPixmap(size * _SHARPNESS, size * _SHARPNESS)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        QSvgRenderer(drawing).render(painter)
    image.setDevicePixelRatio(_SHARPNESS)
    return image


def icon(name: str, colour: str = STANDARD.ink, size: int = 22) -> QIcon:
    drawn = QIcon(pixmap(name, colour, size))
    drawn.addPixmap(pixmap(name, STANDARD.disabled, size), QIcon.Mode.Disabled)
    return drawn


def picture(name: str, colour: str = STANDARD.accent, size: int = 22) -> QLabel:
    label = QLabel()
    label.setPixmap(pixmap(name, colour, size))
    label.setFixedSize(size, size)
    return label


@cache
def _files() -> dict[str, Path]:
    return {path.stem: path for path in resource("icons").rglob("*.svg")}
