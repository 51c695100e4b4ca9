"""Show the office's recovery key, print it, and prove that the paper copy works."""

from html import escape
from pathlib import Path

from PySide6.QtGui import QFont, QPageSize, QPdfWriter, QTextDocument
from PySide6.QtWidgets import QWidget

from rrt_field.basics.files import write_atomically
from rrt_field.errors import RrtFieldError
from rrt_field.gui.widgets.controls import Button, LineEdit
from rrt_field.gui.widgets.dialogs import Dialog, choose_save_path
from rrt_field.gui.widgets.layout import STRETCH, field, row
from rrt_field.gui.widgets.memory_file import MemoryFile
from rrt_field.gui.widgets.text import Label
from rrt_field.gui.widgets.theme import FONT_FAMILIES
from rrt_field.storage.office.office import Office
from rrt_field.study.model import in_language

_PURPOSE = (
    "This key is the only way in if the passphrase is forgotten or this device is lost. Whoever has it can read the "
    "answers. Keep it on paper, in a safe place away from this device."
)


def present_recovery_key(parent: QWidget, office: Office) -> bool:
    """True once the key has been typed back correctly."""
    typed = LineEdit()

    def save() -> None:
        path = choose_save_path(dialog, "Save the recovery key", "recovery-key.pdf", "PDF (*.pdf)")
        try:
            if path is not None:
                write_key_page(office, path)
                dialog.problem.say(f"Saved as {path.name}. Print it, then delete the file.", "success")
                dialog.fit()
        except RrtFieldError as error:
            dialog.complain(str(error))

    dialog = Dialog(
        parent,
        "Keep the recovery key",
        Label(_PURPOSE),
        Label(office.recovery_key, "code", centred=True),
        row(Button("Save a page to print", save, icon_name="print"), STRETCH),
        field("Type it from your paper copy", typed, "This proves that the copy works. The Keys page shows it again."),
        accept="Check my copy",
        cancel="Check it later",
        on_accept=lambda: office.check_recovery_key(typed.text()),
        width=700,
    )
    return dialog.run()


def write_key_page(office: Office, path: Path) -> None:
    page = QTextDocument()
    page.setDefaultFont(QFont(list(FONT_FAMILIES), 12))
    page.setHtml(
        f"<h1>Recovery key</h1><p>For the rrt-field office of <b>{escape(in_language(office.study.title))}</b></p>"
        f"<h2>{escape(office.recovery_key)}</h2><p>{_PURPOSE}</p>"
        "<p>Forgotten passphrase: open the Supervisor tab and choose <i>Forgotten passphrase</i>.<br>"
        "Lost device: choose <i>Restore a backup</i> or <i>Rebuild a lost office</i> under Studies.</p>"
    )
    file = MemoryFile()
    writer = QPdfWriter(file)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    page.print_(writer)
    write_atomically(path, file.content())
