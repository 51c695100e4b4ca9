"""Choose a question and a form, and save the PDF."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtGui import QPageSize, QShowEvent
from PySide6.QtWidgets import QWidget

from rrt_field.gui.language.language import Language
from rrt_field.gui.printing.contents import CAPACITY, Form, TooFineError, booklet_pages, deck_faces, with_step
from rrt_field.gui.printing.documents import Printing
from rrt_field.gui.widgets.controls import Button, Select
from rrt_field.gui.widgets.dialogs import Dialog, choose_save_path
from rrt_field.gui.widgets.layout import STRETCH, field, row
from rrt_field.gui.widgets.panels import Notice
from rrt_field.gui.widgets.tasks import BusyBar, TaskRunner
from rrt_field.gui.widgets.text import Label
from rrt_field.study.model import Question, Study
from rrt_field.study.phrases import offered_languages

_FORMS: dict[Form, str] = {"booklet": "Booklet of amounts", "deck": "Deck of cards"}
_PAPERS = ((QPageSize.PageSizeId.A4, "A4"), (QPageSize.PageSizeId.Letter, "US Letter"))


class PrintDialog(Dialog):
    """With `can_edit`, a coarser step can be taken on the spot. The caller must apply `step_chosen` to its study."""

    step_chosen = Signal(str, float)

    def __init__(self, study: Study, parent: QWidget | None, *, can_edit: bool = False) -> None:
        self._study, self._can_edit = study, can_edit
        self._questions = {question.id: question for question in study.questions if question.technique.sources}
        self._offered_step: float | None = None
        self._question = Select((each.id, f"{each.id}: {each.label()}"[:60]) for each in self._questions.values())
        self._form: Select[Form] = Select()
        self._language = Select((code, Language(code, study).name) for code in offered_languages(study))
        self._paper = Select(_PAPERS)
        self._verdict, self._unlisted = Notice(), Notice()
        self._coarser = Button("", self._take_coarser_step)
        super().__init__(
            parent,
            "Print a booklet or cards",
            Label("For respondents who would rather not draw on the tablet. Each file is shuffled afresh.", "muted"),
            field("Question", self._question),
            row(field("Form", self._form), field("Language", self._language), field("Paper", self._paper)),
            self._verdict,
            row(self._coarser, STRETCH),
            self._unlisted,
            accept="Save PDF…",
            cancel="Close",
            width=680,
        )
        self._runner = TaskRunner(self)
        self.buttons.insertWidget(0, BusyBar(self._runner), 4)
        self._question.activated.connect(self._review)
        self._form.activated.connect(self._review)
        self.finished.connect(self._runner.cancel)
        self._review()

    def showEvent(self, event: QShowEvent) -> None:
        self.fit()
        super().showEvent(event)

    def submit(self) -> None:
        """The dialog stays open, since each interviewer should have a copy of their own."""
        question, form = self._chosen(), self._form.value
        target = choose_save_path(self, "Save the PDF", f"{question.id}-{form}.pdf", "PDF files (*.pdf)")
        if target is not None:
            printing = Printing(question, Language(self._language.value, self._study), self._paper.value)
            self._runner.run(
                partial(printing.booklet if form == "booklet" else printing.deck, target),
                lambda _: self._saved(target),
                failed=lambda error: self.complain(str(error)),
                label="Writing…",
            )

    def _chosen(self) -> Question:
        return self._questions[self._question.value]

    def _review(self) -> None:
        self._offered_step = None
        self.problem.say("")
        self._unlisted.say("")
        sources = self._chosen().technique.sources if self._questions else ()
        self._form.set_options((form, _FORMS[form]) for form in CAPACITY if form in sources)
        printable = False
        if not self._questions:
            self._verdict.say("No question of this study has a draw, so there is nothing to print.")
        elif not self._form.count():
            self._verdict.say(
                "Open or tuned amounts, and those with lines, can be drawn only on the tablet. To print, "
                "use equally likely amounts or a list of your own.",
                "warning",
            )
        else:
            printable = self._describe(self._chosen(), self._form.value)
        self.accept_button.setEnabled(printable)
        self._coarser.setVisible(self._can_edit and self._offered_step is not None)
        self.fit()

    def _describe(self, question: Question, form: Form) -> bool:
        if form not in self._study.interview.sources:
            advice = f"Respondents are not offered a {form} until it is one of the study's sources."
            self._unlisted.say(advice, "warning")
        try:
            if form == "booklet":
                size = f"A cover and {len(booklet_pages(question.technique))} pages"
            else:
                size = " and ".join(f"{len(cards)} cards" for cards in deck_faces(question.technique))
        except TooFineError as error:
            advice = "" if self._can_edit else " Change it in the Design tab, before the tablets get their next kits."
            self._verdict.say(f"{error}{advice}", "warning")
            self._offered_step = error.step
            self._coarser.set_text(f"Use a step of {error.step or 0:,.15g}")
            return False
        self._verdict.say(f"{size}. A blind pick has exactly the question's probabilities.")
        return True

    def _take_coarser_step(self) -> None:
        question, step = self._chosen(), self._offered_step
        assert step is not None
        self._questions[question.id] = replace(question, technique=with_step(question.technique, step))
        self.step_chosen.emit(question.id, step)
        self._review()

    def _saved(self, target: Path) -> None:
        self.problem.say(f"Saved {target}.", "success")
        self.fit()
