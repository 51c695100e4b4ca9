"""What review asks and tells."""

from collections.abc import Collection

from PySide6.QtWidgets import QWidget

from rrt_field.basics.prose import counted
from rrt_field.errors import RrtFieldError
from rrt_field.gui.widgets.controls import LineEdit
from rrt_field.gui.widgets.dialogs import Dialog
from rrt_field.gui.widgets.layout import field
from rrt_field.gui.widgets.table import Column, DataTable
from rrt_field.gui.widgets.text import Label
from rrt_field.storage.office.review import Decision, LogEntry

_EFFECTS = {
    "rejected": ("Reject", "A rejected interview is kept, but the estimates leave it out. You can undo this."),
    "returned": ("Return", "The estimates leave it out, and the next kit reopens its case and shows your reason."),
}


def ask_reason(parent: QWidget, decision: Decision, count: int) -> str | None:
    verb, effect = _EFFECTS[decision]
    reason = LineEdit()

    def check() -> None:
        if not reason.text().strip():
            raise RrtFieldError("Give a reason. It goes into the log.")

    title = f"{verb} {counted(count, 'interview')}"
    agreed = Dialog(parent, title, Label(effect), field("Reason", reason), accept=verb, on_accept=check).run()
    return reason.text().strip() if agreed else None


def ask_case(parent: QWidget, known: Collection[str]) -> str | None:
    case_id = LineEdit()

    def check() -> None:
        if case_id.text().strip() not in known:
            raise RrtFieldError("The case list has no such id. Leading zeros matter.")

    about = Label("If this respondent was a sampled case, say which. The interview then takes that case's weight.")
    agreed = Dialog(parent, "Give it a case", about, field("Case id", case_id), accept="Save", on_accept=check).run()
    return case_id.text().strip() if agreed else None


def show_log(parent: QWidget, entries: list[LogEntry]) -> None:
    table: DataTable[LogEntry] = DataTable(
        [
            Column("No.", lambda entry: str(entry.number), numeric=True),
            Column("When", lambda entry: f"{entry.when:%Y-%m-%d %H:%M}"),
            Column("What", lambda entry: entry.summary),
            Column("Undone", lambda entry: "Yes" if entry.undone else ""),
        ],
        name="Review log",
    )
    table.show_rows(entries)
    table.setMinimumHeight(400)
    about = Label("Nothing is ever removed from this log: an undo is a new entry.", "muted")
    Dialog(parent, "Review log", about, table, accept="Close", cancel=None, width=860, grow=table).run()
