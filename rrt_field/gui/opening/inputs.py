"""A control for each kind of open answer."""

import math

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QPushButton, QSizePolicy, QWidget

from rrt_field.basics.settings import exact
from rrt_field.errors import RrtFieldError
from rrt_field.gui.language.language import Language
from rrt_field.gui.opening.answer_words import refusal_of
from rrt_field.gui.widgets.controls import LineEdit
from rrt_field.gui.widgets.icons import picture
from rrt_field.gui.widgets.layout import STRETCH, column, row
from rrt_field.gui.widgets.text import Label
from rrt_field.study.model import Question
from rrt_field.tables.numbers import read_numbers
from rrt_field.techniques.base import Answer
from rrt_field.techniques.interviewers.several import NONE_OF_THEM, joined
from rrt_field.techniques.interviewers.texts import LONGEST_TEXT


class AnswerInput(QWidget):
    """`say` is the language of whoever types, and `labels` that of the study's own texts."""

    edited = Signal()
    submitted = Signal()

    def __init__(self, question: Question, say: Language, labels: Language) -> None:
        super().__init__()
        self._question, self._say, self._labels = question, say, labels
        self._build()

    def answer(self) -> Answer | None:
        """None if nothing is entered. Raises `RrtFieldError` with the reason why what is entered will not do."""
        return None

    def show_answer(self, answer: Answer | None) -> None:
        pass

    def _build(self) -> None:
        self.hide()


class _Typed(AnswerInput):
    def answer(self) -> Answer | None:
        return self._edit.text().strip().encode(errors="replace").decode().replace("\0", "") or None

    def show_answer(self, answer: Answer | None) -> None:
        self._edit.setText(str(answer or ""))

    def _build(self) -> None:
        self._edit = LineEdit()
        self._edit.setAccessibleName(self._say("opening.answer"))
        self._edit.setMaxLength(LONGEST_TEXT)
        self._edit.textEdited.connect(self.edited)
        self._edit.returnPressed.connect(self.submitted)
        self.setFocusProxy(self._edit)
        self._row = row(self._edit, grow=self._edit)
        self.setLayout(self._row)


class _Number(_Typed):
    def answer(self) -> float | None:
        if not (text := self._edit.text().strip()):
            return None
        number = typed_number(text, self._say)
        if number is None:
            raise RrtFieldError(self._say("opening.not_a_number"))
        if refusal := refusal_of(self._question, number, self._say):
            raise RrtFieldError(refusal)
        return number

    def show_answer(self, answer: Answer | None) -> None:
        plain = "" if answer is None else f"{exact(float(answer)):f}"
        self._edit.setText(self._say.digits(plain.replace(".", self._say.locale.decimalPoint())))

    def _build(self) -> None:
        super()._build()
        self._edit.setInputMethodHints(Qt.InputMethodHint.ImhFormattedNumbersOnly)
        self._edit.setMaximumWidth(280)
        self._row.addWidget(Label(self._question.unit(self._labels.code), "lead", wrap=False))
        self._row.addStretch(1)


class _Option(QPushButton):
    """A button whose text wraps, with a tick so that colour is not the only sign."""

    def __init__(self, text: str) -> None:
        super().__init__()
        tick, label = picture("check"), Label(text, "lead")
        policy = tick.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        tick.setSizePolicy(policy)
        self._row = row(tick, label, margin=12, grow=label)
        self.setLayout(self._row)
        tick.hide()
        self.toggled.connect(tick.setVisible)
        self.setCheckable(True)
        self.setAutoDefault(False)
        self.setAccessibleName(text)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Minimum)

    def sizeHint(self) -> QSize:
        return self._row.totalMinimumSize()


class _Options(AnswerInput):
    def answer(self) -> str | None:
        chosen = [value for value, option in self._options.items() if option.isChecked()]
        return joined(chosen) if chosen else None

    def show_answer(self, answer: Answer | None) -> None:
        technique = self._question.technique
        named = () if answer is None else technique.named(technique.coded(answer)) or (NONE_OF_THEM,)
        for value, option in self._options.items():
            option.setChecked(value in named)

    def _build(self) -> None:
        technique = self._question.technique
        self._several = technique.answer_kind == "several"
        texts = {option.value: self._labels.text(option.label) for option in technique.options}
        if self._several:
            texts[NONE_OF_THEM] = self._labels("opening.none")
        self._options = {value: _Option(text) for value, text in texts.items()}
        for option in self._options.values():
            self._labels.apply_to(option)
            option.clicked.connect(self._keep_consistent)
        hint = [Label(self._say("opening.several"), "muted")] if self._several else []
        self.setLayout(column(*hint, *self._options.values(), STRETCH, spacing=8))

    def _keep_consistent(self) -> None:
        pressed = next(value for value, option in self._options.items() if option is self.sender())
        for value, option in self._options.items():
            if not self._several:
                option.setChecked(value == pressed)
            elif value != pressed and NONE_OF_THEM in (value, pressed):
                option.setChecked(False)
        self.edited.emit()


_INPUTS: dict[str, type[AnswerInput]] = {"number": _Number, "text": _Typed, "choice": _Options, "several": _Options}


def input_for(question: Question, say: Language, labels: Language | None = None) -> AnswerInput:
    return _INPUTS.get(question.technique.answer_kind, AnswerInput)(question, say, labels or say)


def typed_number(text: str, say: Language) -> float | None:
    """`2.5` and `2,5` are the same in any language. Only for the likes of `1,500` does the language decide."""
    readings = read_numbers([text])
    point, comma = float(readings.point[0]), float(readings.comma[0])
    likelier = (comma, point) if say.locale.decimalPoint() == "," else (point, comma)
    return next((number + 0 for number in likelier if not math.isnan(number)), None)
