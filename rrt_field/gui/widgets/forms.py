"""A dialog whose action is slow, such as one that stretches a passphrase."""

from collections.abc import Callable
from typing import Generic, TypeVar

from PySide6.QtWidgets import QWidget

from rrt_field.basics.progress import Progress
from rrt_field.errors import RrtFieldError
from rrt_field.gui.widgets.dialogs import Dialog
from rrt_field.gui.widgets.layout import Item
from rrt_field.gui.widgets.tasks import BusyBar, TaskRunner

T = TypeVar("T")


class WorkDialog(Dialog, Generic[T]):
    """`prepare` reads and checks the fields, and returns the work. A failure shows in the dialog, which stays open."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        *items: Item,
        prepare: Callable[[], Callable[[Progress], T]],
        accept: str,
        cancel: str = "Cancel",
        explain: Callable[[RrtFieldError], str] = str,
        width: int = 620,
    ) -> None:
        super().__init__(parent, title, *items, accept=accept, cancel=cancel, width=width)
        self._prepare = prepare
        self._explain = explain
        self._runner = TaskRunner(self)
        self._runner.idle.connect(self._allow_again)
        self._outcome: T | None = None
        self.buttons.insertWidget(0, BusyBar(self._runner), 3)

    def ask(self) -> T | None:
        """The work's result, or None if the user cancelled."""
        self.run()
        return self._outcome

    def submit(self) -> None:
        try:
            work = self._prepare()
        except RrtFieldError as error:
            self.complain(str(error))
            return
        self.problem.say("")
        self.accept_button.setEnabled(False)
        self.cancel_button.setEnabled(False)
        self._runner.run(work, self._finish, failed=lambda error: self.complain(self._explain(error)))

    def reject(self) -> None:
        # Work that has begun will take effect, so the dialog must not seem to have cancelled it.
        if not self._runner.busy:
            super().reject()

    def _allow_again(self) -> None:
        self.accept_button.setEnabled(True)
        self.cancel_button.setEnabled(True)

    def _finish(self, outcome: T) -> None:
        self._outcome = outcome
        self.accept()
