"""Choose who gets the selected cases."""

from collections.abc import Sequence

from PySide6.QtWidgets import QCheckBox, QWidget

from rrt_field.basics.prose import counted
from rrt_field.errors import RrtFieldError
from rrt_field.gui.widgets.controls import Button, LineEdit
from rrt_field.gui.widgets.dialogs import Dialog
from rrt_field.gui.widgets.layout import Flow, field
from rrt_field.gui.widgets.text import Label, button_text


def ask_interviewers(parent: QWidget, known: Sequence[str], case_count: int) -> list[str]:
    boxes = {name: QCheckBox(button_text(name)) for name in known}
    new = LineEdit()

    def chosen() -> list[str]:
        typed = filter(None, map(str.strip, new.text().replace("\n", ",").split(",")))
        return list(dict.fromkeys((*(name for name, box in boxes.items() if box.isChecked()), *typed)))

    def check() -> None:
        if not chosen():
            raise RrtFieldError("Tick an interviewer, or type a new name.")

    def tick_all() -> None:
        for box in boxes.values():
            box.setChecked(True)

    everyone = [Button("Everyone", tick_all, kind="quiet")] if len(boxes) > 2 else []
    agreed = Dialog(
        parent,
        f"Assign {counted(case_count, 'case')}",
        Label("With several interviewers, the cases are shared out evenly, and each cluster stays with one person."),
        Flow(*boxes.values(), *everyone, spacing=16),
        field("New interviewers", new, "Separate names with commas."),
        accept="Assign",
        on_accept=check,
        width=680,
    ).run()
    return chosen() if agreed else []
