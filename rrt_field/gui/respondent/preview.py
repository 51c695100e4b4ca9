"""The respondent's real screens, for the designer to try. Nothing is stored."""

from dataclasses import replace

import msgspec
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QWidget

from rrt_field.gui.language.language import Language
from rrt_field.gui.respondent.hand_over import HandOver
from rrt_field.gui.respondent.pace import Pace
from rrt_field.gui.widgets.controls import Button
from rrt_field.gui.widgets.layout import column, row
from rrt_field.gui.widgets.panels import Notice
from rrt_field.gui.widgets.text import Label
from rrt_field.interview.memory import MemoryJournal
from rrt_field.study.model import Study
from rrt_field.study.phrases import missing_phrases


class AnyPin:
    def check(self, pin: str) -> bool:
        return True

    def wait(self) -> float:
        return 0


class PreviewDialog(QDialog):
    """With a `question_id`, it goes straight to that question."""

    def __init__(
        self, study: Study, parent: QWidget | None, question_id: str | None = None, pace: Pace | None = None
    ) -> None:
        super().__init__(parent)
        if question_id is not None:
            settings = msgspec.structs.replace(
                study.interview, explanation=False, practice=False, closing_question=False
            )
            study = replace(study, questions=(study.question(question_id),), interview=settings)
        self._study, self._pace = study, pace
        self.setWindowTitle("Preview")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        title = Label("Preview: nothing is saved, and any PIN ends it.", "strong")
        buttons = (Button("Start again", self._restart, icon_name="undo"), Button("Close", self.reject))
        self.view = self._new_view(study.languages[0])
        gaps = Notice()
        self._layout = column(row(title, *buttons, margin=10, grow=title), gaps, self.view, spacing=0, grow=self.view)
        self.setLayout(self._layout)
        gaps.say(_untranslated(study), "warning")
        room = self.screen().availableSize() if parent is None else parent.window().size()
        self.resize(min(1180, room.width() - 32), min(1100, room.height() - 32))

    def _new_view(self, language: str) -> HandOver:
        view = HandOver(MemoryJournal(self._study), language, AnyPin(), pace=self._pace)
        view.returned.connect(self.accept)
        return view

    def _restart(self) -> None:
        old, self.view = self.view, self._new_view(self.view.interview.language)
        self._layout.replaceWidget(old, self.view)
        self.view.show()
        old.hide()
        old.deleteLater()


def _untranslated(study: Study) -> str:
    gaps = {code: missing_phrases(study, code) for code in study.languages}
    return "\n".join(
        f"{Language(code, study).name}: {len(ids)} phrases, such as {ids[-1]}, will show in English. "
        f"The command 'rrt-field phrases {code}' lists them all."
        for code, ids in gaps.items()
        if ids
    )
