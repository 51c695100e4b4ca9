"""The last questions before a case list goes into the office."""

from collections.abc import Collection

from PySide6.QtWidgets import QCheckBox, QWidget

from rrt_field.basics.prose import counted
from rrt_field.errors import RrtFieldError
from rrt_field.fieldwork.cases.case_list import guess_identifying
from rrt_field.gui.widgets.dialogs import Dialog
from rrt_field.gui.widgets.layout import Flow, column
from rrt_field.gui.widgets.text import Label, button_text
from rrt_field.study.model import Study
from rrt_field.tables.inputs.cases import CaseList


class IdentifyingColumns(QWidget):
    def __init__(self, study: Study, cases: CaseList) -> None:
        super().__init__()
        guessed = guess_identifying(study, cases)
        self._boxes = {name: QCheckBox(button_text(name)) for name in cases.columns if name not in study.design.columns}
        for name, box in self._boxes.items():
            box.setChecked(name in guessed)
        advice = "The address is left out of exports unless you ask for it."
        if self._boxes:
            advice += " Tick any other column that could identify somebody, to treat it alike."
        self.setLayout(column(Label(advice), Flow(*self._boxes.values(), spacing=16), spacing=0))

    def ticked(self) -> set[str]:
        return {name for name, box in self._boxes.items() if box.isChecked()}


def confirm_import(
    parent: QWidget, study: Study, cases: CaseList, known: Collection[str]
) -> tuple[set[str], bool] | None:
    """The identifying columns, and whether known cases are to be overwritten. None if the user cancels."""
    identifying = IdentifyingColumns(study, cases)
    repeated = len(set(known).intersection(cases.ids))
    overwrite = QCheckBox(f"Replace the details of {counted(repeated, 'case')} that the office already has")

    def check() -> None:
        if repeated and not overwrite.isChecked():
            raise RrtFieldError("Some of these ids are in the office already. Tick the box to replace them, or cancel.")

    items = (identifying, overwrite) if repeated else (identifying,)
    dialog = Dialog(
        parent, f"Import {counted(len(cases.ids), 'case')}", *items, accept="Import", on_accept=check, width=640
    )
    return (identifying.ticked(), overwrite.isChecked()) if dialog.run() else None
