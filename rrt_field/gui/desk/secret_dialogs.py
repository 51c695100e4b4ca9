"""Dialogs that take a secret, and those that change a passphrase or a PIN."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtWidgets import QWidget

from rrt_field.basics.progress import Progress
from rrt_field.errors import RrtFieldError, WrongSecretError
from rrt_field.gui.desk.secret_fields import NewPassphrase, NewPin
from rrt_field.gui.language.language import Language
from rrt_field.gui.widgets.controls import LineEdit
from rrt_field.gui.widgets.forms import WorkDialog
from rrt_field.gui.widgets.layout import Item, field

T = TypeVar("T")
Change = Callable[[str, str], object]
"""Takes the current passphrase and the new secret."""


def change_passphrase(parent: QWidget, say: Language, change: Change) -> bool:
    return _change(parent, say, say("secrets.change_passphrase"), NewPassphrase(say), change)


def change_pin(parent: QWidget, say: Language, change: Change) -> bool:
    """It asks for the passphrase rather than the old PIN, so it serves for a forgotten PIN too."""
    return _change(parent, say, say("secrets.change_pin"), NewPin(say), change)


class SecretDialog(WorkDialog[T]):
    """In the interviewer's language. A store's own message is in English, so it follows one that they can read."""

    def __init__(
        self,
        parent: QWidget,
        say: Language,
        title: str,
        *items: Item,
        prepare: Callable[[], Callable[[Progress], T]],
        accept: str,
        if_wrong: str,
    ) -> None:
        def explain(error: RrtFieldError) -> str:
            return if_wrong if isinstance(error, WrongSecretError) else f"{say('window.failed')}\n{error}"

        super().__init__(
            parent, title, *items, prepare=prepare, accept=accept, cancel=say("common.cancel"), explain=explain
        )
        say.apply_to(self)


def _change(parent: QWidget, say: Language, title: str, new: NewPassphrase | NewPin, change: Change) -> bool:
    current = LineEdit(secret=True)

    def prepare() -> Callable[[Progress], object]:
        secrets = current.text(), new.value()
        return lambda _: change(*secrets)

    dialog = SecretDialog(
        parent,
        say,
        title,
        field(say("secrets.current_passphrase"), current),
        new,
        prepare=prepare,
        accept=say("secrets.save"),
        if_wrong=say("unlock.wrong"),
    )
    return dialog.run()
