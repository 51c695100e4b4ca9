"""Choose a kit, and set a tablet up from its first one."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QWidget

from rrt_field.basics.progress import Progress
from rrt_field.fieldwork.workspace.data_folder import Workspace
from rrt_field.gui.desk.secret_dialogs import SecretDialog
from rrt_field.gui.desk.secret_fields import NewPassphrase, NewPin
from rrt_field.gui.language.language import Language
from rrt_field.gui.widgets.controls import LineEdit
from rrt_field.gui.widgets.dialogs import choose_file
from rrt_field.gui.widgets.layout import field
from rrt_field.storage.formats import KIT_SUFFIX
from rrt_field.storage.tablet.tablet import Tablet


def choose_kit(parent: QWidget, say: Language) -> Path | None:
    return choose_file(parent, say("welcome.kit"), f"{say('kit.files')} (*{KIT_SUFFIX})")


def set_up_tablet(parent: QWidget, say: Language, workspace: Workspace, kit: Path) -> Tablet | None:
    code, passphrase, pin = LineEdit(), NewPassphrase(say), NewPin(say)

    def prepare() -> Callable[[Progress], Tablet]:
        secrets = code.text(), passphrase.value(), pin.value()
        return lambda _: workspace.create_tablet(kit, *secrets)

    dialog = SecretDialog(
        parent,
        say,
        say("kit.setup"),
        field(say("kit.code"), code, say("kit.code_hint")),
        passphrase,
        pin,
        prepare=prepare,
        accept=say("common.continue"),
        if_wrong=say("kit.wrong_code"),
    )
    return dialog.ask()
