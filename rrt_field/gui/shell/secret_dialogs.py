"""Change a passphrase or a PIN."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from rrt_field.errors import RrtFieldError, WrongSecretError
from rrt_field.gui.language.language import Language
from rrt_field.gui.shell.secret_fields import NewPassphrase, NewPin
from rrt_field.gui.widgets.controls import LineEdit
from rrt_field.gui.widgets.forms import WorkDialog
from rrt_field.gui.widgets.layout import field
from rrt_field.progress import Progress

Change = Callable[[str, str], object]
"""Takes the current passphrase and the new secret."""


def change_passphrase(parent: QWidget, say: Language, change: Change) -> bool:
    return _change(parent, say, say("secrets.change_passphrase"), NewPassphrase(say), change)


def change_pin(parent: QWidget, say: Language, change: Change) -> bool:
    """It asks for the passphrase rather than the old PIN, so it serves for a forgotten PIN too."""
    return _change(parent, say, say("secrets.change_pin"), NewPin(say), change)


def explaining(say: Language, wrong_secret: str) -> Callable[[RrtFieldError], str]:
    """A store's own message is in English, so it follows one that the interviewer can read."""
    return lambda error: wrong_secret if isinstance(error, WrongSecretError) else f"{say('window.failed')}\n{error}"


def _change(parent: QWidget, say: Language, title: str, new: NewPassphrase | NewPin, change: Change) -> bool:
    current = LineEdit(secret=True)

    def prepare() -> Callable[[Progress], object]:
        secrets = current.text(), new.value()
        return lambda _: change(*secrets)

    dialog = WorkDialog(
        parent,
        title,
        field(say("secrets.current_passphrase"), current),
        new,
        prepare=prepare,
        accept=say("secrets.save"),
        cancel=say("common.cancel"),
        explain=explaining(say, say("unlock.wrong")),
    )
    say.apply_to(dialog)
    return dialog.run()
