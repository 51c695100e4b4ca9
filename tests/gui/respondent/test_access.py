"""Every screen is whole, legible and usable, at every size and without a pointer."""

import os
import subprocess
import sys
from functools import partial

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QApplication

from rrt_field.gui.language.language import Language
from rrt_field.gui.respondent.parts.keypad import Keypad
from rrt_field.gui.respondent.parts.look import BODY, THEMES, Look
from rrt_field.gui.respondent.parts.text import Text
from rrt_field.gui.respondent.parts.tile import Tile
from rrt_field.interview.memory import MemoryJournal
from rrt_field.study.phrases import english
from tests.gui.respondent.fitting import HALVED, faults_of, hidden_height, screens, whole_screens
from tests.gui.respondent.tour import BARE
from tests.studies import question, study
from tests.user import SCREEN_SIZES, visible

STRETCHED = {
    key: f"{text} {'ž' * (len(text) // 8 % 9)} {'Ŵě ' * (len(text) // 10)}!" for key, text in english().items()
}


def test_every_screen_is_whole_in_portrait(hand_over):
    assert list(whole_screens(hand_over, "es", SCREEN_SIZES[1]))


@pytest.mark.parametrize(("language", "size"), list(zip(("ar", "cs"), SCREEN_SIZES, strict=True)))
def test_at_the_largest_text_nothing_is_cut_and_the_question_needs_no_scrolling(hand_over, language, size):
    for name, person in screens(hand_over, language, size, 200):
        assert (name, faults_of(person)) == (name, [])
        assert not (name in ("ask", "confirm", "eriksson", "forced", "direct", "pin") and hidden_height(person)), name


def test_a_long_winded_language_at_the_largest_text_on_the_smallest_screen_scrolls_and_says_so(hand_over):
    scrolled = 0
    for name, person in screens(hand_over, "xx", HALVED[1], 200, phrases={"xx": STRETCHED}):
        assert (name, faults_of(person)) == (name, [])
        scrolled += bool(hidden_height(person))
        assert person.sees("common.more") == bool(hidden_height(person)), name
    assert scrolled


def test_the_more_button_leads_to_the_end_of_a_long_screen(asked):
    person = asked(question("hidden")).set_display(200).tap("saved.title")
    person.view.resize(*HALVED[0])
    QApplication.processEvents()
    last = next(each for each in visible(person.view, Text) if each.text() == "Seconds taken")
    assert last.visibleRegion().isEmpty() and not person.button("Back").visibleRegion().isEmpty()
    seen = False
    while person.sees("common.more"):
        seen |= not (person.tap("common.more") and last.visibleRegion().isEmpty())
    assert seen


def test_screens_are_whole_at_a_real_display_scale_of_200_percent(hand_over, request):
    if "QT_SCALE_FACTOR" in os.environ:  # This is the run that it starts.
        assert list(whole_screens(hand_over, "cs", HALVED[0]))
        return
    test = f"{__file__}::{request.node.name}"
    run = subprocess.run(
        [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider", test],
        env={**os.environ, "QT_SCALE_FACTOR": "2"},
        capture_output=True,
        text=True,
    )
    assert run.returncode == 0, run.stdout


def test_the_largest_text_is_twice_the_size():
    assert Look(percent=200).text(BODY) == 2 * Look().text(BODY)


def contrast(one, other):
    """WCAG 2's ratio."""

    def luminance(colour):
        channels = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in QColor(colour).getRgbF()[:3])
        return sum(weight * c for weight, c in zip((0.2126, 0.7152, 0.0722), channels, strict=True)) + 0.05

    return max(luminance(one), luminance(other)) / min(luminance(one), luminance(other))


def test_every_screen_is_whole_and_its_text_and_edges_meet_wcag_aa_in_every_theme(hand_over):
    assert contrast("#767676", "#ffffff") == pytest.approx(4.54, abs=0.01)
    # One theme tells which colour is put on which. Each theme is then judged by those pairs.
    roles = {}
    for role, colour in vars(THEMES["dim"]).items():
        roles.setdefault(colour, role)
    pairs = {("muted", "surface"), ("accent", "background")}
    for _, person in whole_screens(hand_over, "en", SCREEN_SIZES[0], theme="dim"):
        for each in (*visible(person.view, Text), *visible(person.view, Tile)):
            pairs.add((roles[each.colour], roles[each.fill] if each.fill else "background"))
    assert len(pairs) > 6
    for theme, palette in THEMES.items():
        colour = partial(getattr, palette)
        for ink, ground in pairs:
            ink = "on_accent" if ground == "accent" else ink
            assert contrast(colour(ink), colour(ground)) >= 4.5, (theme, ink, ground)
        for edge in ("edge", "accent", "focus"):
            assert contrast(colour(edge), palette.background) >= 3, (theme, edge)


def test_yes_and_no_look_alike(asked):
    person = asked(question("hidden")).draw()
    QApplication.processEvents()
    yes, no = (person.button(name) for name in ("Yes", "No"))
    assert (yes.size(), yes.fill, yes.colour, yes.hasFocus()) == (no.size(), no.fill, no.colour, no.hasFocus())


@pytest.mark.parametrize("size", [SCREEN_SIZES[0], HALVED[1]])
def test_the_question_stays_in_view_above_thirty_long_choices(hand_over, size):
    choices = [f"Choice {number}, " + " ".join(["which goes on for a good while"] * 4) for number in range(30)]
    labelled = [{"value": label[:9], "label": label} for label in choices]
    person = hand_over(MemoryJournal(study(question("choice", choices=labelled), interview=BARE)), size=size)
    title = next(each for each in visible(person.view, Text) if each.text() == "What is your age group?")
    while True:
        QApplication.processEvents()
        assert title.visibleRegion().boundingRect() == title.rect()
        if not person.sees("common.more"):
            break
        person.tap("common.more")
    assert not person.button(choices[-1]).visibleRegion().isEmpty()


def test_a_whole_interview_needs_only_the_keyboard(asked, qtbot):
    person = asked(question("hidden"), question("direct", "rent"), explanation=True, closing_question=True)

    def tab_to(name, key=Qt.Key.Key_Space):
        for _ in range(45):
            if person.key(Qt.Key.Key_Tab).view.focusWidget().accessibleName() == name:
                return person.key(key)
        raise AssertionError(f"Tab never reaches {name}")

    for name in ("Next", "Next", "Draw another way", "Pick from a table of digits", "Row 2, group 2", "No"):
        tab_to(name)
    tab_to("Confirm")
    qtbot.keyClicks(person.view.focusWidget(), "8,200")
    person.key(Qt.Key.Key_Enter)
    for name in ("Confirm", "Fully", "I am the interviewer"):
        tab_to(name, Qt.Key.Key_Return)
    qtbot.keyClicks(person.view.focusWidget(), "1234")
    with qtbot.waitSignal(person.view.returned):
        person.key(Qt.Key.Key_Return)
    assert [record.response.answer for record in person.journal.answers] == [False, 8200]


@pytest.mark.parametrize(
    ("language", "keys", "shown", "number"),
    [
        ("en", "1,500", "1,500", "1500"),
        ("en", "007.50.", "7.50", "7.50"),
        ("cs", "12345,5", "12\u00a0345,5", "12345.5"),
        ("es", "12.500", "12.500", "12500"),
        ("es", "2.5", "2,5", "2.5"),
        ("en", "2,5", "2.5", "2.5"),
        ("en", "0,125", "0.125", "0.125"),
        ("cs", "1.250.000,5", "1\u00a0250\u00a0000,5", "1250000.5"),
        ("en", "1,00,000", "100,000", "100000"),
        ("ar", "2.5", "٢٫٥", "2.5"),
        ("en", ".5-", "-0.5", "-0.5"),
        ("en", "-0", "-0", "0"),
        ("en", "1" * 20, "11,111,111,111,111", "1" * 14),
    ],
)
def test_the_keypad_reads_and_shows_numbers_as_the_language_writes_them(user, qtbot, language, keys, shown, number):
    keypad = user.open(Keypad(Language(language)), (500, 500))
    qtbot.keyClicks(keypad, keys)
    assert keypad.findChild(Text).text() == shown
    with qtbot.waitSignal(keypad.entered) as entered:
        qtbot.keyClick(keypad, Qt.Key.Key_Return)
    assert str(entered.args[0]) == number


@pytest.mark.parametrize(("language", "keys"), [("en", "1.500,5"), ("es", "1,500.5"), ("en", "2,5,3")])
def test_the_keypad_refuses_marks_that_make_no_number(user, qtbot, language, keys):
    keypad = user.open(Keypad(Language(language)), (500, 500))
    with qtbot.assertNotEmitted(keypad.entered):
        qtbot.keyClicks(keypad, keys)
        qtbot.keyClick(keypad, Qt.Key.Key_Return)
    assert keypad.findChild(Text).text() == f"{keys}\u00a0?"


def test_the_keypad_submits_nothing_until_it_has_a_digit(asked):
    person = asked(question("direct")).tap("keypad.sign").tap("common.next").key(Qt.Key.Key_Return)
    assert not person.sees("confirm.title")
