"""The interview's real screens, for the designer to try. Nothing is stored."""

from dataclasses import replace
from functools import partial

import msgspec
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QWidget

from rrt_field.gui.language.language import Language
from rrt_field.gui.opening.page import OpeningPage
from rrt_field.gui.respondent.hand_over import HandOver
from rrt_field.gui.respondent.pace import Pace
from rrt_field.gui.widgets.controls import Button
from rrt_field.gui.widgets.layout import column, row
from rrt_field.gui.widgets.panels import Notice
from rrt_field.gui.widgets.slot import Slot
from rrt_field.gui.widgets.text import Label
from rrt_field.interview.memory import MemoryJournal
from rrt_field.interview.opening import Opening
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
        self.view: HandOver | None = None
        self._slot = Slot()
        self._begin(study.languages[0])
        gaps = Notice()
        self.setLayout(
            column(row(title, *buttons, margin=10, grow=title), gaps, self._slot, spacing=0, grow=self._slot)
        )
        gaps.say(_untranslated(study), "warning")
        room = self.screen().availableSize() if parent is None else parent.window().size()
        self.resize(min(1180, room.width() - 32), min(1100, room.height() - 32))

    def _begin(self, language: str) -> None:
        journal = MemoryJournal(self._study)
        opening = Opening(journal, language)
        if not opening.questions():
            opening.lock()
            self._hand_over(journal, language)
            return
        page = OpeningPage(opening, Language(language, self._study))
        page.locked.connect(partial(self._hand_over, journal, language))
        page.left.connect(self.reject)
        self._slot.show_screen(page)

    def _hand_over(self, journal: MemoryJournal, language: str) -> None:
        if len(journal.answers) == len(self._study.questions):
            self.accept()
            return
        self.view = HandOver(journal, language, AnyPin(), pace=self._pace)
        self.view.returned.connect(self.accept)
        self._slot.show_screen(self.view)

    def _restart(self) -> None:
        language, self.view = self.view.interview.language if self.view else self._study.languages[0], None
        self._begin(language)


def _untranslated(study: Study) -> str:
    gaps = {code: missing_phrases(study, code) for code in study.languages}
    return "\n".join(
        f"{Language(code, study).name}: {len(ids)} phrases, such as {ids[-1]}, will show in English. "
        f"The command 'rrt-field phrases {code}' lists them all."
        for code, ids in gaps.items()
        if ids
    )
