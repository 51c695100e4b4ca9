"""The interviewer's questions, from who can read the answers to the last look before they are locked."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from rrt_field.errors import RrtFieldError
from rrt_field.gui.language.language import Language
from rrt_field.gui.language.wording import plain_sentence
from rrt_field.gui.opening.answer_words import answer_in_words
from rrt_field.gui.opening.question_screen import QuestionScreen
from rrt_field.gui.widgets.controls import Button
from rrt_field.gui.widgets.layout import STRETCH, Card, Scrolling, column, holder, row
from rrt_field.gui.widgets.panels import Notice
from rrt_field.gui.widgets.slot import Slot
from rrt_field.gui.widgets.text import Label
from rrt_field.interview.opening import Opening
from rrt_field.study.model import Question


class OpeningPage(Slot):
    """`locked` follows the sealing of the answers. Until then each is on disk, and can be changed."""

    locked = Signal()
    left = Signal()

    def __init__(self, opening: Opening, say: Language) -> None:
        super().__init__()
        self._opening, self._say = opening, say
        self._spoken = Language(opening.language, opening.study)
        self._show(opening.first_unanswered())

    def _show(self, question: Question | None, *, from_summary: bool = False) -> None:
        opening = self._opening
        if question is None:
            self.show_screen(self._summary())
            return

        def onwards() -> None:
            self._show(
                opening.first_unanswered() if from_summary else opening.after(question), from_summary=from_summary
            )

        opening.show()
        before = opening.before(question)
        back = None if before is None else partial(self._show, before)
        self.show_screen(
            QuestionScreen(opening, question, self._say, self._spoken, back=back, onwards=onwards, leave=self.left.emit)
        )

    def _summary(self) -> QWidget:
        say, opening, problem = self._say, self._opening, Notice()

        def lock() -> None:
            try:
                opening.lock()
            except RrtFieldError as error:
                problem.say(str(error), "error")
            else:
                self.locked.emit()

        lines = [self._line(question) for question in opening.questions() if question.has_answer]
        hands_over = bool(opening.private_questions())
        following = say(f"consent.next_{opening.study.interview.answers}") if hands_over else say("opening.no_private")
        page = column(
            Label(say("opening.check"), "title"),
            Label(say("opening.check_text"), "muted"),
            *([Card(*lines)] if lines else []),
            Notice(following),
            STRETCH,
            margin=24,
        )
        scrolling = Scrolling(page, widest=900)
        # Not in the corner where Next was: a double tap must not lock the answers.
        main = Button(
            say("opening.hand_over" if hands_over else "opening.finish"), lock, kind="primary", icon_name="lock"
        )
        buttons = row(
            Button(say("common.back"), partial(self._show, opening.questions()[-1])),
            Button(say("opening.pause"), self.left.emit, kind="quiet"),
            STRETCH,
            main,
        )
        buttons.addSpacing(180)
        rail = holder(column(problem, buttons, margin=16), "rail")
        return holder(column(scrolling, rail, spacing=0, grow=scrolling))

    def _line(self, question: Question) -> QWidget:
        say, given = self._say, self._opening.given(question)
        assert given is not None
        answer, sentence = given.response.answer, plain_sentence(question, self._spoken)
        unanswered = say("spoken.dont_know" if given.refusal == "dont_know" else "spoken.declined")
        shown = unanswered if answer is None else answer_in_words(question, answer, self._spoken)
        words = column(Label(sentence, "muted"), Label(shown, "strong"), spacing=0)
        change = Button(say("confirm.change"), partial(self._show, question, from_summary=True), kind="quiet")
        change.setAccessibleName(f"{say('confirm.change')}: {sentence}")
        return holder(row(words, change, grow=words))
