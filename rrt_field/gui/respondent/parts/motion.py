"""Movement, and the system's wish for less of it."""

from PySide6.QtCore import QAbstractAnimation
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget


def system_wants_less_motion() -> bool:
    style = QGuiApplication.styleHints()  # Held, or PySide would take what it gives for gone.
    hints = style.accessibility()
    return hasattr(hints, "motionPreference") and hints.motionPreference().name == "ReducedMotion"  # From Qt 6.12.


class Motion(QAbstractAnimation):
    """Repaints its widgets for each frame. `phase` runs from 0 to 1 by the clock, so a slow frame delays nothing."""

    def __init__(self, widget: QWidget, milliseconds: int, *, endless: bool) -> None:
        super().__init__(widget)
        self.widgets = [widget]
        self._milliseconds = milliseconds
        self.setLoopCount(-1 if endless else 1)
        self.start()

    @property
    def phase(self) -> float:
        return self.currentLoopTime() / self._milliseconds

    def duration(self) -> int:
        return self._milliseconds

    def updateCurrentTime(self, milliseconds: int) -> None:
        for widget in self.widgets:
            widget.update()
