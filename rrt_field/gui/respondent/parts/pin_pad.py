"""The interviewer's PIN, typed on the app's own keys."""

from math import ceil
from typing import Protocol

from PySide6.QtCore import QTimer, Signal

from rrt_field.errors import RrtFieldError
from rrt_field.gui.language.language import Language
from rrt_field.gui.respondent.parts.keypad import DigitKeys
from rrt_field.gui.respondent.parts.look import Look
from rrt_field.gui.respondent.parts.text import Text


class PinChecker(Protocol):
    def check(self, pin: str) -> bool: ...

    def wait(self) -> float:
        """Seconds until the next try is allowed."""


class PinPad(DigitKeys):
    """The screen places `problem`."""

    entered = Signal(str)

    def __init__(self, say: Language, look: Look | None = None) -> None:
        look = look or Look()
        super().__init__(say, look, say("pin.enter"), [], docked=True)
        self.problem = Text("", look, "strong")
        self.problem.colour = look.palette.danger
        self.problem.setMinimumHeight(look.text(33))  # The keys must not jump when a message comes.
        self.setAccessibleName(say("pin.title"))

    def show_problem(self, text: str) -> None:
        self.problem.show_text(text)

    def show_typed(self, typed: str) -> None:
        super().show_typed(typed)
        self._display.setAccessibleName(self._say("pin.typed", count=len(typed)))

    def submit(self) -> None:
        pin = self.typed
        self.show_typed("")
        self.entered.emit(pin)

    def _shown(self) -> str:
        return "•" * len(self.typed)


class PinGate(PinPad):
    """A PIN pad that checks the PIN itself, and counts down the wait after too many wrong ones."""

    opened = Signal()

    def __init__(self, say: Language, checker: PinChecker, look: Look | None = None) -> None:
        super().__init__(say, look)
        self._checker = checker
        self._countdown = QTimer(self, singleShot=True, interval=250)
        self._countdown.timeout.connect(self._show_wait)
        self.entered.connect(self._check)
        self._show_wait()

    def _check(self, pin: str) -> None:
        try:
            right = self._checker.check(pin)
        except RrtFieldError as error:
            self.show_problem(str(error))
            return
        if right:
            self.opened.emit()
        else:
            self._show_wait(otherwise=self._say("pin.wrong"))

    def _show_wait(self, otherwise: str = "") -> None:
        seconds = ceil(self._checker.wait())
        self.show_problem(self._say("pin.wait", seconds=seconds) if seconds > 0 else otherwise)
        if seconds > 0:
            self._countdown.start()
