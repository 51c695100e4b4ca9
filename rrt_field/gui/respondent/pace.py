"""How quickly the hand-over takes taps, and how soon it covers itself."""

from dataclasses import dataclass

from PySide6.QtCore import QDeadlineTimer, QEvent, QObject

_PRESSES = (QEvent.Type.MouseButtonPress, QEvent.Type.MouseButtonDblClick)


@dataclass(frozen=True)
class Pace:
    settle_ms: int = 400
    idle_ms: int = 30_000
    moves: bool = True  # Unless the system or the respondent asks for less motion.


class TapGuard(QObject):
    """Drops the presses that come just after the screen has changed: they were meant for the screen before."""

    def __init__(self, parent: QObject, settle_ms: int) -> None:
        super().__init__(parent)
        self._settle_ms = settle_ms
        self._deadline = QDeadlineTimer(0)

    @property
    def settled(self) -> bool:
        return self._deadline.hasExpired()

    def arm(self, longer: float = 1) -> None:
        self._deadline = QDeadlineTimer(round(self._settle_ms * longer))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        return event.type() in _PRESSES and not self.settled
