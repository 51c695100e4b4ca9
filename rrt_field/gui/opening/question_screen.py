"""One of the interviewer's questions, to read aloud and answer."""

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from rrt_field.errors import RrtFieldError
from rrt_field.gui.language.language import Language
from rrt_field.gui.language.wording import plain_sentence
from rrt_field.gui.opening.answer_words import doubt_about
from rrt_field.gui.opening.inputs import input_for
from rrt_field.gui.widgets.controls import Button
from rrt_field.gui.widgets.dialogs import confirm
from rrt_field.gui.widgets.layout import STRETCH, Card, Flow, Scrolling, column, holder, row
from rrt_field.gui.widgets.panels import Notice
from rrt_field.gui.widgets.text import Label
from rrt_field.interview.opening import Opening
from rrt_field.interview.records import Refusal
from rrt_field.study.model import Question

Action = Callable[[], object]


class QuestionScreen(QWidget):
    """Only Next moves on, so that a double tap on an answer cannot answer the next question too."""

    def __init__(
        self,
        opening: Opening,
        question: Question,
        say: Language,
        spoken: Language,
        *,
        back: Action | None,
        onwards: Action,
        leave: Action,
    ) -> None:
        super().__init__()
        self._opening, self._question, self._say, self._onwards = opening, question, say, onwards
        self._input, self._problem = input_for(question, say, spoken), Notice()
        reasons: dict[Refusal, str] = {"before_draw": "spoken.declined"} if question.has_answer else {}
        if question.routing.dont_know:
            reasons = {"dont_know": "spoken.dont_know", **reasons}
        self._reasons = {each: Button(say(text), partial(self._give_reason, each)) for each, text in reasons.items()}
        self._given = given = opening.given(question)
        self._input.show_answer(None if given is None else given.response.answer)
        for reason, button in self._reasons.items():
            button.setCheckable(True)
            button.setChecked(given is not None and given.refusal == reason)
        self._input.edited.connect(partial(self._give_reason, None))
        self._input.submitted.connect(self._submit)

        sentence = Label(plain_sentence(question, spoken), "title" if question.has_answer else "lead")
        spoken.apply_to(sentence)
        number, count = opening.place(question)
        card = Card(Label(say("consent.read"), "caption"), sentence, self._input, margin=24)
        place = Label(say("question.step", number=number, count=count), "muted")
        scrolling = Scrolling(column(place, card, Flow(*self._reasons.values()), STRETCH, margin=24), widest=900)
        before = Button(say("common.back"), back)
        before.setEnabled(back is not None)
        after = Button(say("common.next"), self._submit, kind="primary")
        buttons = row(before, Button(say("opening.pause"), leave, kind="quiet"), STRETCH, after)
        rail = holder(column(self._problem, buttons, margin=16), "rail")
        self.setLayout(column(scrolling, rail, spacing=0, grow=scrolling))

    def showEvent(self, event: QShowEvent) -> None:
        self._input.setFocus()

    def _give_reason(self, chosen: Refusal | None) -> None:
        for reason, button in self._reasons.items():
            button.setChecked(reason == chosen)
        if chosen is not None:
            self._input.show_answer(None)
        self._problem.say("")

    def _submit(self) -> None:
        say, question = self._say, self._question
        refusal = next((reason for reason, button in self._reasons.items() if button.isChecked()), None)
        try:
            answer = self._input.answer()
            if question.has_answer and answer is None and refusal is None:
                raise RrtFieldError(say("opening.needs_answer"))
            kept_before = self._given is not None and self._given.response.answer == answer
            if (doubt := doubt_about(question, answer, say)) and not kept_before and not self._confirms(doubt):
                return
            self._opening.answer(question, answer, refusal)
        except RrtFieldError as error:
            self._problem.say(str(error), "error")
        else:
            self._onwards()

    def _confirms(self, doubt: str) -> bool:
        say = self._say
        return confirm(self, say("opening.ask_again"), doubt, say("opening.right"), cancel=say("confirm.change"))
