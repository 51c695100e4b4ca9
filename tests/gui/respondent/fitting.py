"""Whether the screens fit. A tour is slow, so tests of other things check this on their way."""

from functools import reduce

from PySide6.QtCore import QPoint, QRect
from PySide6.QtWidgets import QAbstractButton, QApplication, QScrollArea

from rrt_field.gui.respondent.parts.tile import Tile
from rrt_field.interview.memory import MemoryJournal
from tests.gui.respondent.tour import tour
from tests.user import layout_faults, visible

HALVED = [(640, 400), (400, 640)]  # The same screens at a display scale of 200%.


def screens(hand_over, language, size, percent=100, theme="standard", **keys):
    def hand_to(study):
        person = hand_over(MemoryJournal(study), language, size=size)
        return person if (percent, theme) == (100, "standard") else person.set_display(percent, theme)

    for name, person in tour(hand_to, **keys):
        QApplication.processEvents()
        yield name, person


def faults_of(person):
    buttons = visible(person.view, QAbstractButton)
    faults = [
        f"{each.accessibleName()} is cut" for each in buttons if each.height() < each.heightForWidth(each.width())
    ]
    return layout_faults(person.view) + faults + ["a nameless button" for each in buttons if not each.accessibleName()]


def main_places(person):
    """Where the main button lies, or Yes and No together."""
    view = person.view
    main = [each for each in visible(view, Tile) if each.kind in ("primary", "answer") and not each.isCheckable()]
    areas = [each.rect().translated(each.mapTo(view, QPoint())) for each in main]
    return {reduce(QRect.united, areas).getRect()} if areas else set()


def hidden_height(person):
    """What lies below the screen, not counting the margin under the last button."""
    hidden = max(area.verticalScrollBar().maximum() for area in visible(person.view, QScrollArea))
    return max(0, hidden - person.view.look.space(24))


def whole_screens(hand_over, language, size, theme="standard"):
    """Each must be whole without scrolling, and have its main action where all the others do."""
    places = set()
    for name, person in screens(hand_over, language, size, theme=theme):
        places |= main_places(person)
        assert (name, faults_of(person), hidden_height(person), person.view.size().toTuple()) == (name, [], 0, size)
        yield name, person
    assert len(places) == 1, "The main action moves"
