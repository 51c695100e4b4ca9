"""The screen that asks for a passphrase."""

from collections.abc import Callable
from typing import Generic, TypeVar

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from rrt_field.errors import RrtFieldError, WrongSecretError
from rrt_field.gui.language.language import Language
from rrt_field.gui.widgets.controls import Button, LineEdit
from rrt_field.gui.widgets.icons import picture
from rrt_field.gui.widgets.layout import STRETCH, Card, Scrolling, column, row
from rrt_field.gui.widgets.panels import Notice
from rrt_field.gui.widgets.tasks import BusyBar, TaskRunner
from rrt_field.gui.widgets.text import Label

T = TypeVar("T")


class UnlockPage(QWidget, Generic[T]):
    """`unlock` runs off the GUI thread, and `opened` gets what it returns."""

    def __init__(
        self,
        say: Language,
        title: str,
        prompt: str,
        *,
        unlock: Callable[[str], T],
        opened: Callable[[T], object],
        forgotten: Callable[[], object],
    ) -> None:
        super().__init__()
        self._say, self._runner, self._unlock, self._opened = say, TaskRunner(self), unlock, opened
        self._passphrase = LineEdit(placeholder=say("unlock.passphrase"), secret=True)
        self._passphrase.returnPressed.connect(self._try)
        self.notice = Notice()
        card = Card(
            row(STRETCH, picture("lock", size=48), STRETCH),
            Label(title, "title", centred=True),
            Label(prompt, "muted", centred=True),
            self._passphrase,
            self.notice,
            BusyBar(self._runner),
            Button(say("unlock.unlock"), self._try, kind="primary"),
            Button(say("unlock.forgot"), forgotten, kind="quiet"),
            margin=32,
        )
        self.setLayout(column(Scrolling(column(STRETCH, card, STRETCH, STRETCH, margin=24), widest=540)))
        say.apply_to(self)

    def showEvent(self, event: QShowEvent) -> None:
        self._passphrase.setFocus()

    def _try(self) -> None:
        passphrase, unlock = self._passphrase.text(), self._unlock
        if passphrase and not self._runner.busy:
            self.notice.say("")
            self._runner.run(lambda _: unlock(passphrase), self._opened, failed=self._refuse)

    def _refuse(self, error: RrtFieldError) -> None:
        wrong = isinstance(error, WrongSecretError)
        self.notice.say(self._say("unlock.wrong") if wrong else f"{self._say('unlock.unreadable')}\n{error}", "error")
        self._passphrase.selectAll()
