"""One interview's open answers, and the correction of one."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtWidgets import QCheckBox, QWidget

from rrt_field.errors import RrtFieldError
from rrt_field.fieldwork.decisions.corrections import OpenAnswer, check_correction
from rrt_field.gui.language.language import Language
from rrt_field.gui.opening.inputs import input_for
from rrt_field.gui.widgets.controls import LineEdit
from rrt_field.gui.widgets.dialogs import Dialog
from rrt_field.gui.widgets.layout import field
from rrt_field.gui.widgets.table import Column, DataTable
from rrt_field.gui.widgets.text import Label
from rrt_field.techniques.base import Answer


class Correction(NamedTuple):
    given: OpenAnswer
    answer: Answer | None
    reason: str


def show_open_answers(parent: QWidget, answers: Sequence[OpenAnswer]) -> Correction | None:
    table: DataTable[OpenAnswer] = DataTable(
        [
            Column("Question", lambda each: each.question.id),
            Column("Answer", lambda each: each.shown),
            Column("Corrected", lambda each: "Yes" if each.corrected else ""),
            Column("About", lambda each: each.question.label()),
        ],
        name="Open answers",
        fit_rows=True,
    )
    table.show_rows(answers)
    made: list[Correction] = []

    def correct() -> None:
        if len(chosen := table.selected()) != 1:
            raise RrtFieldError("Select the one answer to correct.")
        made.extend(filter(None, [_ask_correction(dialog, chosen[0])]))

    about = Label("Randomized answers are not shown, and cannot be changed.", "muted")
    title = f"Open answers: case {answers[0].case}" if answers[0].case else "Open answers"
    dialog = Dialog(parent, title, about, table, accept="Correct…", cancel="Close", on_accept=correct, width=760)
    dialog.run()
    return made[0] if made else None


def _ask_correction(parent: QWidget, given: OpenAnswer) -> Correction | None:
    entry, blank, reason = input_for(given.question, Language()), QCheckBox("Blank it"), LineEdit()
    entry.show_answer(given.answer)
    blank.toggled.connect(entry.setDisabled)

    def correction() -> Correction:
        answer = None if blank.isChecked() else entry.answer()
        if answer is None and not blank.isChecked():
            raise RrtFieldError("Enter the right answer, or tick “Blank it”.")
        check_correction(given, answer, reason.text())
        return Correction(given, answer, reason.text())

    about = Label(
        f"It is now {given.shown}. The answer as given stays stored, and the change goes into the log. "
        "Filters follow the corrected answer.",
        "muted",
    )
    items = about, entry, blank, field("Reason", reason)
    agreed = Dialog(parent, f"Correct '{given.question.id}'", *items, accept="Save", on_accept=correction).run()
    return correction() if agreed else None
