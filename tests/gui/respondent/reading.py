"""How much a respondent reads and taps, counted from the screens themselves."""

from PySide6.QtWidgets import QApplication

from rrt_field.gui.respondent.parts.pictures import Picture
from rrt_field.gui.respondent.parts.text import Text
from rrt_field.gui.respondent.parts.tile import Tile
from rrt_field.interview.machine import Part
from tests.gui.respondent.pages import Respondent
from tests.user import visible


def words_on(view):
    """All below the top bar, with buttons, captions and the labels of pictures. A number or a unit is a word."""
    QApplication.processEvents()
    bar = next(each for each in visible(view, Tile) if each.kind == "bar").parentWidget()
    texts = [each.text() for each in visible(view, Text) if each.parentWidget() is not bar]
    texts += [f"{each.text()} {each.accessibleDescription()}" for each in visible(view, Tile) if each.kind != "bar"]
    texts += [label for each in visible(view, Picture) for label in each.labels]
    return sum(any(map(str.isalnum, word)) for word in " ".join(texts).split())


class Reader(Respondent):
    """Reads every screen whole, even what it repeats from the one before, and makes no mistake."""

    words = taps = 0

    def count(self):
        self.words, self.taps = self.words + words_on(self.view), self.taps + 1

    def touch(self, button):
        self.count()
        super().touch(button)

    def to_next_answer(self, source="generator"):
        """The words and taps from here to the next saved answer."""
        self.words = self.taps = 0
        interview = self.view.interview
        while interview.part is Part.EXPLANATION:
            self.tap("common.next")
        if interview.part is Part.PRACTICE:
            self.begin_practice().answer(interview.practice.right_answer).tap("practice.leave")
        self.draw(source).answer(True).confirm()
        return self.words, self.taps
