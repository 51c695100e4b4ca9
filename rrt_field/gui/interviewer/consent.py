"""The consent text, for the interviewer to read aloud."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from rrt_field.gui.language.language import Language
from rrt_field.gui.widgets.controls import Button, Select
from rrt_field.gui.widgets.layout import STRETCH, Card, Scrolling, SideBySide, column, field, holder, row
from rrt_field.gui.widgets.panels import Notice
from rrt_field.gui.widgets.text import Label
from rrt_field.study.model import Study
from rrt_field.study.phrases import offered_languages


class ConsentPage(QWidget):
    def __init__(
        self,
        study: Study,
        say: Language,
        language: str,
        *,
        asks_first: bool,
        back: Callable[[], object],
        agreed: Callable[[str], object],
        refused: Callable[[], object],
    ) -> None:
        super().__init__()
        self._study, self._agreed, self._asks_first = study, agreed, asks_first
        self._language = Select((code, Language(code, study).name) for code in offered_languages(study))
        self._language.setMinimumWidth(240)
        self._language.choose(language)
        self._language.activated.connect(self._show_text)
        self._text = Label(role="lead")
        title = Label(say("consent.title"), "title")
        # Not in the corner where the page before has its main button: a double tap must not give consent.
        agrees = Button(say("consent.agrees_begin" if asks_first else "consent.agrees"), self._agree, kind="primary")
        answers = Button(say("consent.refuses"), refused), agrees
        page = column(
            SideBySide(title, field(say("consent.language"), self._language), shares=(1, 0), fold_below=520),
            Card(Label(say("consent.read"), "caption"), self._text, margin=28),
            Notice(say("consent.next_opening" if asks_first else f"consent.next_{study.interview.answers}")),
            SideBySide(QWidget(), *answers, shares=(1, 0, 0), fold_below=520),
            STRETCH,
            margin=24,
            spacing=16,
        )
        scrolling = Scrolling(page, widest=900)
        buttons = row(Button(say("common.back"), back), STRETCH, margin=16)
        self.setLayout(column(scrolling, holder(buttons, "rail"), spacing=0, grow=scrolling))
        self._show_text()

    def _show_text(self) -> None:
        spoken = Language(self._language.value, self._study)
        spoken.apply_to(self._text)
        text = spoken.text(self._study.consent) if self._study.consent else spoken("consent.standard")
        self._text.setText(f"{spoken('consent.who_reads')}\n\n{text}" if self._asks_first else text)

    def _agree(self) -> None:
        self._agreed(self._language.value)
