"""The drum shows a draw, and has no part in it."""

import random

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QApplication

from rrt_field.gui.respondent import hand_over
from rrt_field.gui.respondent.pace import Pace
from rrt_field.gui.respondent.parts.drum import LANDING_MS, Drum
from rrt_field.gui.respondent.parts.motion import Motion
from tests.gui.respondent.tour import OPEN
from tests.studies import question
from tests.user import visible

MOVING = Pace(settle_ms=0)


def drum_of(person):
    QApplication.processEvents()
    (drum,) = visible(person.view, Drum)
    return drum


def frame(person, milliseconds):
    drum = drum_of(person)
    drum.motion.setCurrentTime(milliseconds)
    return drum.grab().toImage()


@pytest.fixture
def seeded(asked):
    def ask(seed):
        person = asked(question("disclosed", **OPEN), pace=MOVING)
        person.view.interview.round._randbelow = random.Random(seed).randrange
        return person

    return ask


def test_it_turns_alike_whatever_is_to_come_and_nothing_is_drawn_until_it_is_stopped(seeded):
    people = seeded(1), seeded(2)
    one, other = ([frame(person, moment) for moment in (0, 110, 470)] for person in people)
    assert one == other and one[0] != one[1] != one[2]
    assert [person.journal.draws for person in people] == [{}, {}]
    assert len({person.stop_the_drum().amount() for person in people}) == 2
    assert [person.journal.draws for person in people] == [{"income": 1}] * 2


def test_the_moment_of_the_tap_has_no_bearing_on_the_amount(seeded):
    amounts = set()
    for moment in (0, 333, 700):
        person = seeded(7)
        frame(person, moment)
        amounts.add(person.stop_the_drum().amount())
    assert len(amounts) == 1


def test_it_lands_once_and_where_it_turned(asked):
    person = asked(question("hidden"), pace=MOVING)
    place = drum_of(person).mapTo(person.view, QPoint())
    landed = frame(person.stop_the_drum(), LANDING_MS)
    assert drum_of(person).mapTo(person.view, QPoint()) == place
    assert drum_of(person.answer(True).tap("confirm.change")).motion is None
    assert drum_of(person).grab().toImage() == landed


@pytest.mark.parametrize("wish", ["system", "respondent"])
def test_nothing_moves_for_whoever_wants_less_motion(asked, monkeypatch, wish):
    monkeypatch.setattr(hand_over, "system_wants_less_motion", lambda: wish == "system")
    person = asked(question("hidden"), explanation=True, practice=True, pace=MOVING)
    if wish == "respondent":
        assert person.view.findChildren(Motion)
        person.tap("bar.display").tap("display.still").tap("common.continue")
    for step in (lambda: person.tap("source.generator"), lambda: person.answer(person.truthful_answer(40)), str):
        assert not person.view.findChildren(Motion)
        step()
    assert person.sees("explain.fits_title")
