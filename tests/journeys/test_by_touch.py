"""A tablet with no mouse and no keyboard, in clumsy hands: from the kit to the saved answers."""

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QAbstractButton, QApplication, QScrollArea

from rrt_field.fieldwork.snapshot.snapshot import take_snapshot
from rrt_field.fieldwork.transfer.kits import write_kits
from rrt_field.gui.desk.keyboard.keys import Keyboard
from rrt_field.gui.respondent.hand_over import HandOver
from tests.gui.respondent.pages import Respondent
from tests.journeys.device import new_secrets
from tests.offices import PIN, deliver, make_office
from tests.studies import question, study
from tests.user import User, text_on, visible

PASSPHRASE = "Kůň 7 بيت!"


def reach(widget):
    for area in visible(widget.window(), QScrollArea):
        if area.isAncestorOf(widget):
            area.ensureWidgetVisible(widget, 0, 0)
    return widget


class Fingered(User):
    """Each press begins as a swipe across the button, which must do nothing. The tap that follows slides."""

    def __init__(self, qtbot, hand):
        super().__init__(qtbot)
        self.hand = hand

    def click(self, root, name):
        button, before = reach(self.find(root, name, QAbstractButton)), text_on(root)
        self.hand.swipe(button, 42, 0)
        assert text_on(root) == before
        self.hand.tap(button, slide=(7, -9))

    def type(self, root, name, text):
        self.hand.tap(reach(self.find(root, name)), QPoint(20, 20)).type(root, text)

    def click_row(self, table, row):
        spot = table.visualRect(table.model().index(row, 0)).center()
        self.hand.swipe(table.viewport(), 42, 0, spot)
        assert table.isVisible()
        self.hand.tap(table.viewport(), spot)


class Clumsy(Respondent):
    """Swipes first, rests a palm on another button, and then taps twice."""

    def touch(self, button):
        QApplication.processEvents()
        before, is_key = self.text, button.kind == "key" and button.text().isdigit()
        self.hand.swipe(reach(button), 42, 0)
        resting = next(each for each in visible(self.view, QAbstractButton) if each is not button)
        self.hand.press(resting, finger=1)
        assert self.text == before
        (self.hand.tap if is_key else self.hand.double_tap)(button)
        self.hand.lift(1)


@pytest.fixture
def user(qtbot, hand):
    person = Fingered(qtbot, hand)
    yield person
    person.leave()


def test_a_whole_day_by_touch(launch, user, hand, qtbot, tmp_path):
    made = study(
        question("disclosed"), question("disclosed", "rent"), question("forced", "debt"), question("direct", "age")
    )
    with make_office(tmp_path / "office", made, cases=3) as office:
        (kit,) = write_kits(office, tmp_path, ["Ana"])
        device = launch(size=(800, 760))
        secrets = {"Kit code": kit.code} | new_secrets(PASSPHRASE)
        device.click("Load a kit", user.picks(kit.path), device.fills(secrets, "Continue"))
        device.click("Lock").unlock(PASSPHRASE)
        assert not visible(device.window, Keyboard)
        device.select("Cases", "2").click("Record a visit", device.fills({"Note": "Dog"}, "Save"))
        device.select("Cases", "1").click("Start the interview").click("Agrees: hand over")

        person = Clumsy(qtbot, *visible(device.window, HandOver))
        person.hand = hand
        assert person.begin_practice().answer(person.truthful_answer(40)).sees("practice.right")
        person.tap("practice.leave")
        seen = [person.answer_truthfully(25_000, source) for source in ("table", "generator")]
        person.draw("cards").answer(False).confirm().answer(44).confirm().hand_back(PIN)

        assert "The interview is saved" in device.settle().text
        deliver(device.desk.tablet, office)
        snapshot = take_snapshot(office)
    assert list(snapshot.answers.answer) == [seen[0][2], seen[1][2], 0, 44]
    assert list(snapshot.answers.threshold[:2]) == [amount for amount, _, _ in seen]
    assert (snapshot.answers.voided_draws.sum(), snapshot.visits.note.equals("Dog").sum()) == (0, 1)
