"""A draw is seen by the respondent alone, and then is gone."""

import gc
import logging
import struct
import weakref

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QShortcut
from PySide6.QtWidgets import QAbstractButton, QApplication, QWidget

from rrt_field.gui.respondent.hand_over import HandOver
from rrt_field.gui.respondent.pace import Pace
from rrt_field.gui.respondent.parts.text import Text
from rrt_field.gui.respondent.parts.tile import Tile
from rrt_field.gui.respondent.preview import AnyPin
from rrt_field.interview.memory import MemoryJournal
from rrt_field.interview.records import AnswerRecord
from rrt_field.interview.table import DigitTable, TableReading
from rrt_field.storage.tablet.journal import decode_interview
from rrt_field.techniques.base import Draw, Response
from tests.gui.respondent.pages import Respondent
from tests.offices import PIN, deliver
from tests.studies import question, study
from tests.user import visible

# Ten digits, which nothing holds by chance.
MARKED = {"lower": 7_310_000_000, "upper": 7_310_900_000, "step": 1}
DRAWS = (Draw, DigitTable, TableReading)


def spellings(amount):
    whole = int(amount)
    numbers = [struct.pack(order + kind, whole) for order in "<>" for kind in "dq"]
    return [*numbers, *(text.encode(code) for text in (f"{whole}", f"{whole:,}") for code in ("utf-8", "utf-16-le"))]


def live_draws():
    gc.collect()
    return {id(each) for each in gc.get_objects() if issubclass(type(each), DRAWS)}


@pytest.mark.parametrize("source", ["generator", "table"])
@pytest.mark.parametrize(
    ("name", "keys"), [("hidden", {}), ("switching", {"switch_at": 7_310_450_000}), ("disclosed", {})]
)
def test_afterwards_only_a_disclosed_amount_is_anywhere_and_only_under_seal(
    in_the_field, hand_over, tmp_path, caplog, capfd, name, keys, source
):
    caplog.set_level(logging.DEBUG)
    office, tablet = in_the_field(question(name, **MARKED, **keys))
    before = live_draws()
    person = hand_over(tablet.start_interview(), pin=tablet.pin)
    amount, _, _ = person.answer_truthfully(7_310_400_000, source)
    widgets = person.traces()
    person.hand_back(PIN).journal.finish()
    tablet.write_bundle(tmp_path)
    deliver(tablet, office)

    def decrypted(store):
        tables = store.database.column("SELECT name FROM sqlite_master WHERE type = 'table'")
        cells = (cell for table in tables for row in store.database.rows(f"SELECT * FROM {table}") for cell in row)
        return b"".join(cell if isinstance(cell, bytes) else str(cell).encode() for cell in cells)

    ((_, box),) = decode_interview(tablet.database.value("SELECT content FROM interviews")).parts
    places = {
        "record": office.keys.opener.decrypt(box),
        "office": decrypted(office),
        "tablet": decrypted(tablet),
        "files": b"".join(path.read_bytes() for path in tmp_path.rglob("*") if path.is_file() and path.stat().st_size),
        "log": (caplog.text + "".join(capfd.readouterr())).encode(),
        "widgets": widgets.encode(),
    }
    found = {place for place, content in places.items() if any(each in content for each in spellings(amount))}
    assert found == ({"record", "office"} if name == "disclosed" else set())
    assert live_draws() <= before


def lose_focus(person):
    other = QWidget()
    person.qtbot.addWidget(other)
    other.show()
    other.activateWindow()
    person.qtbot.waitUntil(other.isActiveWindow)


@pytest.mark.parametrize(
    "cause",
    [
        lambda person: person.tap("cover.hide"),
        lambda person: person.press(person.shown("draw.yours")[0]),
        lambda person: person.key(Qt.Key.Key_Escape),
        lambda person: (person.view.hide(), person.view.show()),
        lose_focus,
    ],
    ids=["button", "tap on the amount", "escape", "hidden window", "lost focus"],
)
def test_the_cover_hides_the_amount_and_the_wording_from_every_widget(asked, cause):
    person = asked(question("switching")).draw()
    amount = person.amount()
    cause(person)
    assert person.sees("cover.title")
    assert not [secret for secret in (f"{amount:,}", "at least", "lower than") if secret in person.traces()]
    assert person.tap("cover.show").amount() == amount


@pytest.mark.parametrize(
    "steps",
    [
        lambda person: person.draw(),
        lambda person: person.take_up("table").tap("table.spot", row=1, group=1),
        lambda person: person.draw().answer(True),
        lambda person: person.draw().tap("saved.title"),
        lambda person: person.draw("booklet").press("7"),
    ],
    ids=["question", "turned table", "confirmation", "what is saved", "typed amount"],
)
def test_a_screen_that_holds_a_secret_covers_itself_when_left_alone(asked, user, steps):
    person = asked(question("disclosed"), pace=Pace(settle_ms=0, idle_ms=20))
    steps(person)
    shown = person.text
    user.wait(lambda: person.sees("cover.title"))
    assert person.tap("cover.show").text.split("Seconds")[0] == shown.split("Seconds")[0]


@pytest.mark.parametrize(
    "steps",
    [
        lambda person: person.take_up("table").tap("table.spot", row=1, group=1),
        lambda person: person.draw().answer(True),
        lambda person: person.draw().tap("saved.title"),
        lambda person: person.draw("booklet").press("7"),
    ],
    ids=["turned table", "confirmation", "what is saved", "typed amount"],
)
def test_a_tap_anywhere_on_what_is_secret_covers_it(asked, hand, steps):
    person = asked(question("disclosed"))
    steps(person)
    for place in range(4):
        QApplication.processEvents()
        secrets = [each for each in visible(person.view, Text) if any(map(str.isdigit, each.text()))]
        secrets += [each for each in visible(person.view, Tile) if each.kind == "amount"]
        hand.tap(secrets[-1 - place % len(secrets)])
        assert person.sees("cover.title")
        person.tap("cover.show")


def test_a_face_down_table_and_cards_hold_nothing_to_read(asked):
    def everything(name, source):
        person = asked(question(name)).take_up(source)
        return person.text, person.view.grab().toImage()

    assert everything("hidden", "table") == everything("hidden", "table")
    assert everything("eriksson", "cards") == everything("eriksson", "cards")


@pytest.mark.parametrize("name", ["eriksson", "forced", "warner"])
def test_every_card_is_answered_with_the_same_keys_in_the_same_places(asked, name):
    layouts = {}
    while len(layouts) < 2:
        person = asked(question(name)).draw("cards")
        QApplication.processEvents()
        (card,) = person.shown()
        keys = [each for each in visible(person.view, QAbstractButton) if each.accessibleName() != card]
        layouts[card] = [(each.accessibleName(), each.mapTo(person.view, each.rect().center())) for each in keys]
    first, second = layouts.values()
    assert first == second


def test_the_hand_back_screen_is_the_same_after_yes_no_a_refusal_and_a_stop(asked):
    ends = (
        asked(question("hidden")).draw().answer(True).confirm(),
        asked(question("hidden")).draw().answer(False).confirm(),
        asked(question("hidden")).decline(),
        asked(question("hidden")).draw().stop(),
    )
    QApplication.processEvents()
    first, *others = (person.view.grab().toImage() for person in ends)
    assert others == [first] * 3


def test_the_windows_shortcuts_do_nothing(asked):
    person, fired = asked(question("hidden")).draw(), []
    QShortcut("Ctrl+Q", person.view, lambda: fired.append(True))
    person.key(Qt.Key.Key_Q, Qt.KeyboardModifier.ControlModifier)
    assert not fired


def test_what_is_saved_lists_every_field_of_the_record_that_is_then_stored(asked):
    person = asked(question("disclosed", wording="mixed")).draw("table")
    person.tap("question.decline").tap("saved.title")
    lines = person.text.splitlines()
    fields = {*AnswerRecord.__struct_fields__, *Response.__struct_fields__} - {"response"}
    shown = {name: lines[lines.index(person.say(f"saved.{name}")) + 1] for name in fields}
    (record,) = person.tap("common.back").confirm().journal.answers
    assert abs(int(shown.pop("seconds")) - record.seconds) <= 5
    assert shown == {
        "question": "income",
        "answer": "No answer",
        "threshold": f"{record.response.threshold:,.0f}\u00a0CZK",
        "asked": {"at_least": "“at least”", "below": "“lower than”"}[record.response.asked],
        "source": "Pick from a table of digits",
        "refusal": "after the draw",
        "voided_draws": "0",
        "language": "English",
    }


@pytest.mark.parametrize(
    ("name", "keys", "answers", "promise"),
    [
        ("hidden", {}, "tablet", "The amount you draw is never saved"),
        ("hidden", {}, "tablet", "The interviewer cannot read it"),
        ("hidden", {}, "spoken", "the interviewer hears it"),
        ("disclosed", {}, "tablet", "and so is the amount you draw"),
        ("switching", {}, "tablet", "whether the amount you draw is above 23,000"),
        ("eriksson", {}, "tablet", "a number that is on no card can only be your own"),
        ("chaudhuri", {}, "tablet", "the result can point to your figure"),
        ("forced", {"forced_yes": 0}, "tablet", "no card tells you to say “Yes”"),
        ("direct", {}, "tablet", "saved just as you give it"),
    ],
)
def test_the_respondent_is_told_the_truth_about_each_technique(asked, name, keys, answers, promise):
    text = asked(question(name, **keys), answers=answers).tap("saved.title").text
    assert promise in text
    assert ("Amount drawn" in text) == (name == "disclosed")


def test_on_a_laptop_that_is_the_office_nobody_is_promised_that_the_interviewer_cannot_read(user, qtbot):
    view = HandOver(MemoryJournal(study(question("direct"))), "en", AnyPin(), pace=Pace(settle_ms=0), on_laptop=True)
    person = Respondent(qtbot, user.open(view))
    assert "and perhaps the interviewer" in person.text and "not the interviewer" not in person.text
    text = person.tap("common.next").tap("saved.title").text
    assert "the interviewer may have that passphrase" in text and "cannot read" not in text


def test_showing_more_screens_keeps_no_more_objects(asked):
    person = asked(question("direct"))

    def objects_after(rounds):
        for _ in range(rounds):
            person.tap("cover.hide").tap("cover.show")
        gc.collect()
        return len(gc.get_objects())

    warmed_up = objects_after(3)
    assert objects_after(15) - warmed_up < 30


def test_the_next_respondent_starts_afresh_and_nothing_is_left_of_the_last(in_the_field, qtbot):
    _, tablet = in_the_field(question("disclosed"))
    views, widgets = [], len(QApplication.allWidgets())
    for _ in range(2):
        person = Respondent(qtbot, HandOver(tablet.start_interview(), "en", tablet.pin, pace=Pace(settle_ms=0)))
        person.view.show()
        assert "Stop the drum" in person.text and person.sees("brief.disclosed")
        assert (person.view.look.percent, person.view.look.theme) == (100, "standard")
        person.set_display(200, "dim").switch_to("cs").answer_truthfully(25_000, "table")
        views.append(weakref.ref(person.hand_back(PIN).view))
        person.view.deleteLater()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    del person
    gc.collect()
    assert [view() for view in views] == [None, None]
    assert len(QApplication.allWidgets()) <= widgets
