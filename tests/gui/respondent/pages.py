"""A respondent with the tablet in hand. They know only what the screen shows, and act by real clicks."""

import re
from decimal import Decimal

from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QAbstractButton, QApplication, QLabel, QWidget

from rrt_field.gui.language.language import Language
from tests.user import PATIENCE_MS, text_on, visible


class Respondent:
    """Buttons are named by phrase id, so one journey serves every language."""

    def __init__(self, qtbot, view, interviewer_language="en"):
        self.qtbot = qtbot
        self.view = view
        self.interviewer_say = Language(interviewer_language, view.interview.study)
        self._older_windows = [each for each in QApplication.topLevelWidgets() if each is not view.window()]

    @property
    def say(self):
        return Language(self.view.interview.language, self.view.interview.study)

    @property
    def text(self):
        return text_on(self.view)

    def traces(self):
        """Every word held by any widget, shown or not, apart from windows that earlier tests left."""
        words = []
        for widget in (each for each in QApplication.allWidgets() if each.window() not in self._older_windows):
            words += [widget.accessibleName(), widget.accessibleDescription(), widget.toolTip(), widget.windowTitle()]
            words += [widget.text()] if isinstance(widget, QLabel | QAbstractButton) else []
        return "\n".join([*words, QApplication.clipboard().text()])

    def button(self, name):
        found = [each for each in visible(self.view, QAbstractButton) if each.accessibleName() == name]
        assert found, f"No button {name!r} on:\n{self.text}"
        return found[-1]

    def sees(self, phrase_id, **fields):
        return self.say(phrase_id, **fields) in self.text

    def press(self, name):
        if not self.view.guard.settled:
            self.qtbot.waitUntil(lambda: self.view.guard.settled, timeout=PATIENCE_MS)
        self.touch(self.button(name))
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        return self

    def touch(self, button):
        self.qtbot.mouseClick(button, Qt.MouseButton.LeftButton)

    def tap(self, phrase_id, **fields):
        return self.press(self.say(phrase_id, **fields))

    def key(self, key, modifier=Qt.KeyboardModifier.NoModifier):
        self.qtbot.keyClick(self.view.focusWidget() or self.view, key, modifier)
        return self

    def type(self, number, say=None):
        """On the keypad, and then Next."""
        say = say or self.say
        for letter in str(number):
            self.press({".": say("keypad.point"), "-": say("keypad.sign")}.get(letter) or say.digits(letter))
        return self.press(say("common.next"))

    def erase(self, count):
        for _ in range(count):
            self.tap("keypad.erase")
        return self

    def reach_the_questions(self):
        """Read the explanation and skip the practice, where the study has them."""
        while self.say("common.next") in self.text.splitlines() and self.view.interview.part.name == "EXPLANATION":
            self.tap("common.next")
        return self.tap("practice.skip") if self.sees("practice.skip") else self

    @property
    def at_the_drum(self):
        return self.sees("draw.stop") or (self.sees("source.generator") and not self.sees("draw.how"))

    def stop_the_drum(self):
        return self.tap("draw.stop" if self.view.look.moves else "source.generator")

    def take_up(self, source):
        """Go to a way of drawing, if it is not the one on the screen already."""
        current = self.view.interview.round.source or "generator"
        if self.sees("draw.how") or current != source.replace("cards", "generator"):
            if self.sees("draw.other"):
                self.tap("draw.other")
            self.tap(f"source.{source}")
        return self

    def show_the_working(self):
        return self.tap("table.how" if self.say.has("table.how") else "saved.source")

    def begin_practice(self):
        return self.stop_the_drum() if self.at_the_drum else self.pick_cards()

    def pick_cards(self):
        card = self.say("card.face_down", number=2)
        for name in [line for line in self.text.splitlines() if line.endswith(card)]:
            self.press(name)
        return self

    def draw(self, source="generator"):
        """On the screen: "generator", "table" or "cards". Away from it: "booklet", "deck" or "own"."""
        self.take_up(source)
        if source == "generator":
            return self.stop_the_drum()
        if source == "table":
            return self.tap("table.spot", row=3, group=2)
        return self.pick_cards() if source == "cards" else self.tap("paper.ready").tap("paper.done")

    def shown(self, caption="card.yours"):
        """What stands on the cards or, with "draw.yours", the amount."""
        panels = visible(self.view, QWidget)
        return [each.accessibleName() for each in panels if each.accessibleDescription() == self.say(caption)]

    def drawn(self):
        """The amount as it is written, on the drum or beside the table."""
        before, after = self.say("table.turned", amount="\0").split("\0")
        (text,) = self.shown("draw.yours") or re.findall(f"(?m)^{re.escape(before)}(.+){re.escape(after)}$", self.text)
        return text

    def amount(self):
        return self.number_in(self.drawn())

    def number_in(self, text):
        point = self.say.locale.decimalPoint()
        digits = (
            "." if letter == point else str(int(letter)) for letter in text if letter.isdecimal() or letter == point
        )
        return Decimal("".join(digits).rstrip("."))

    def asked_below(self):
        """Whether the standard sentence on the screen asks "lower than"."""
        current = self.view.interview
        subject = self.say("practice.subject") if current.part.name == "PRACTICE" else None
        subject = subject or current.round.question.label(current.language)
        return self.sees("question.below", subject=subject, amount=self.drawn())

    def truthful_answer(self, value):
        """To a threshold question whose amount is on the screen."""
        return (value < self.amount()) if self.asked_below() else (value >= self.amount())

    def answer(self, answer, say=None):
        """True, False, a number or the label of a choice."""
        say = say or self.say
        if isinstance(answer, bool):
            same = say("common.same") in self.text.splitlines()
            return self.press(say(f"common.{(('yes', 'no'), ('same', 'different'))[same][not answer]}"))
        return self.press(answer) if isinstance(answer, str) else self.type(answer, say)

    def confirm(self):
        return self.tap("confirm.save")

    def answer_truthfully(self, value, source="generator"):
        """A whole threshold question. Returns the amount, whether it asked "lower than", and the answer."""
        self.draw(source)
        seen = self.amount(), self.asked_below(), self.truthful_answer(value)
        self.answer(seen[2]).confirm()
        return seen

    def decline(self):
        return self.tap("question.decline").confirm()

    def answer_aloud(self, answer):
        """From the question on the screen: hand back, and the interviewer enters and confirms the answer."""
        say = self.interviewer_say
        if self.sees("spoken.ready"):
            self.tap("spoken.ready")
        if say("spoken.enter") in self.text:
            self.press(say("spoken.enter"))
        self.answer(answer, say).press(say("confirm.save"))
        return self.tap("spoken.have_it") if self.sees("spoken.have_it") else self

    def switch_to(self, code):
        return self.tap("bar.language").press(Language(code, self.view.interview.study).name)

    def set_display(self, percent=100, theme="standard"):
        self.tap("bar.display").tap("display.percent", number=percent)
        return self.tap(f"display.{theme}").tap("common.continue")

    def stop(self):
        return self.tap("bar.stop").tap("stop.stop")

    def enter_pin(self, pin):
        say = self.interviewer_say
        if say("end.interviewer") in self.text:
            self.press(say("end.interviewer"))
        for digit in pin:
            self.press(say.digits(digit))
        return self.press(say("pin.enter"))

    def hand_back(self, pin, trust="mostly"):
        """Answer the closing question if there is one. The interviewer then gives the PIN."""
        if self.sees("closing.title"):
            self.tap(f"closing.{trust}")
        return self.enter_pin(pin)
