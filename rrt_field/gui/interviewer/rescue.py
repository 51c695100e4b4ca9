"""Get back into a tablet whose passphrase is forgotten, with the office's help."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QWidget

from rrt_field.basics.progress import Progress
from rrt_field.errors import RrtFieldError
from rrt_field.gui.desk.secret_dialogs import SecretDialog
from rrt_field.gui.desk.secret_fields import NewPassphrase
from rrt_field.gui.language.language import Language
from rrt_field.gui.widgets.controls import Button, LineEdit
from rrt_field.gui.widgets.dialogs import choose_save_path
from rrt_field.gui.widgets.layout import STRETCH, field, row
from rrt_field.gui.widgets.text import Label
from rrt_field.storage.formats import RESCUE_SUFFIX
from rrt_field.storage.tablet.tablet import Tablet
from rrt_field.storage.vault.archive import write_rescue_file


def recover_tablet(parent: QWidget, say: Language, folder: Path) -> Tablet | None:
    key, passphrase = LineEdit(), NewPassphrase(say)

    def save() -> None:
        path = choose_save_path(dialog, say("rescue.save"), f"tablet{RESCUE_SUFFIX}", f"*{RESCUE_SUFFIX}")
        try:
            if path is not None:
                write_rescue_file(folder, path)
                dialog.problem.say(say("rescue.saved", path=str(path)), "success")
                dialog.fit()
        except RrtFieldError as error:
            dialog.complain(f"{say('window.failed')}\n{error}")

    def prepare() -> Callable[[Progress], Tablet]:
        secrets = key.text(), passphrase.value()
        return lambda _: Tablet.recover(folder, *secrets)

    dialog = SecretDialog(
        parent,
        say,
        say("unlock.forgot"),
        Label(say("rescue.steps")),
        row(Button(say("rescue.save"), save, icon_name="export"), STRETCH),
        field(say("rescue.key"), key),
        passphrase,
        prepare=prepare,
        accept=say("unlock.unlock"),
        if_wrong=say("rescue.wrong"),
    )
    return dialog.ask()
