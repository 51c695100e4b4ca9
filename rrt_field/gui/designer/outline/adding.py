"""A new question starts from the kind of answer, and then from the techniques that suit it."""

from functools import partial

from PySide6.QtWidgets import QRadioButton, QWidget

from rrt_field.gui.designer.draft.questionnaire import KINDS, suited
from rrt_field.gui.widgets.controls import Button
from rrt_field.gui.widgets.dialogs import Dialog
from rrt_field.gui.widgets.layout import column, holder, row
from rrt_field.gui.widgets.slot import Slot
from rrt_field.gui.widgets.text import Label, button_text


def ask_for_question(parent: QWidget) -> tuple[str, str] | None:
    """The kind and the technique."""
    dialog = _AddDialog(parent)
    return dialog.chosen() if dialog.run() else None


class _AddDialog(Dialog):
    def __init__(self, parent: QWidget) -> None:
        self._kinds = {name: Button(kind.title, partial(self._show, name)) for name, kind in KINDS.items()}
        self._slot = Slot()
        super().__init__(
            parent,
            "Add a question",
            Label("What kind of answer?", "strong"),
            row(*self._kinds.values()),
            self._slot,
            accept="Add",
            width=720,
        )
        for button in self._kinds.values():
            button.setCheckable(True)
        self._show("amount")

    def chosen(self) -> tuple[str, str]:
        return self._kind, next(name for name, button in self._techniques.items() if button.isChecked())

    def _show(self, kind: str) -> None:
        self._kind, lines = kind, column(Label(KINDS[kind].about, "muted"), spacing=0)
        for name, button in self._kinds.items():
            button.setChecked(name == kind)
        self._techniques = {each.name: QRadioButton(button_text(each.title)) for each in suited(kind)}
        for technique, option in zip(suited(kind), self._techniques.values(), strict=True):
            advice = Label(technique.advice, "caption")
            advice.setContentsMargins(34, 0, 0, 0)
            lines.addWidget(option)
            lines.addWidget(advice)
        self._techniques[KINDS[kind].usual].setChecked(True)
        self._slot.show_screen(holder(lines))
        if self.isVisible():
            self.fit()
