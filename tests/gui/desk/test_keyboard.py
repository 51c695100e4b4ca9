"""The app's own keyboard."""

import string

import pytest
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtWidgets import QApplication, QPlainTextEdit, QSpinBox, QToolButton

from rrt_field.gui.desk.keyboard.alphabets import ALPHABETS, COLUMNS, character_of
from rrt_field.gui.desk.keyboard.keys import Keyboard
from rrt_field.gui.widgets.controls import Button, LineEdit
from rrt_field.gui.widgets.dialogs import Dialog
from rrt_field.gui.widgets.layout import Scrolling, column, holder
from tests.user import layout_faults, visible


def form(user, *widgets):
    window = user.open(holder(column(Scrolling(column(*widgets)))), (800, 600))
    user.wait(window.isActiveWindow)
    return window


def in_view(widget):
    return widget.visibleRegion().boundingRect() == widget.rect()


@pytest.mark.parametrize(
    "passphrase",
    [string.punctuation + " Zz09", "Žluťoučký ¿Ñú?", "كلمة سرّ ١٢", "Пароль Ωμέγα ß", "密码\t🔑"],
    ids=["signs", "accents", "arabic", "cyrillic and greek", "by number"],
)
def test_it_types_any_passphrase(user, hand, passphrase):
    field = LineEdit(secret=True)
    window = form(user, field)
    hand.tap(field).type(window, passphrase)
    assert field.text() == passphrase


def test_every_page_fits_and_no_number_gives_half_a_character():
    assert max(len(row) for alphabet in ALPHABETS for row in alphabet.rows) <= COLUMNS
    assert [character_of(code) for code in ("", "0", "D800", "110000", "41")] == ["", "", "", "", "A"]


def test_it_mends_a_slip_and_enter_submits(user, hand):
    field, submitted = LineEdit(), []
    field.returnPressed.connect(lambda: submitted.append(field.text()))
    window = form(user, field)
    hand.tap(field).type(window, "dxg").key(window, "Left").key(window, "Erase").type(window, "o").key(window, "Enter")
    assert submitted == ["dog"]


def test_keys_keep_their_order_when_the_app_hears_of_them_together(user, hand):
    field = LineEdit()
    window = form(user, field)
    hand.tap(field).type(window, "dx")
    for name in ("Erase", "o"):
        user.find(window, name).click()
    QApplication.processEvents()
    assert field.text() == "do"


def test_it_comes_to_a_dialog_that_is_touched_before_it_has_the_focus(user, hand):
    field, came = LineEdit(), []
    dialog = Dialog(None, "One field", field)

    def touch():
        hand.land(field).lift()
        QApplication.processEvents()
        came.append(bool(visible(dialog, Keyboard)))
        dialog.reject()

    QTimer.singleShot(0, touch)
    dialog.run()
    assert came == [True]


def test_it_comes_to_any_kind_of_field_and_leaves_that_in_view(user, hand):
    note, age = QPlainTextEdit(), QSpinBox()
    note.setFixedHeight(100)
    window = form(user, *(Button("Other") for _ in range(7)), note, age)
    hand.tap(note.viewport()).type(window, "hi")
    assert (note.toPlainText(), in_view(note), layout_faults(visible(window, Keyboard)[0])) == ("hi", True, [])
    age.setFocus()
    QApplication.processEvents()
    hand.key(window, "Right").key(window, "Erase").type(window, "4x2")
    assert (age.value(), in_view(age)) == (42, True)


def test_it_stays_away_from_whoever_has_a_mouse_and_keys(user, hand, qtbot):
    field, fixed = LineEdit(), LineEdit("Read only")
    fixed.setReadOnly(True)
    window = form(user, field, fixed)
    hand.tap(fixed)
    qtbot.mouseClick(field, Qt.MouseButton.LeftButton)
    QApplication.processEvents()
    assert not visible(window, Keyboard)
    hand.tap(field)
    assert visible(window, Keyboard)
    qtbot.keyClick(window.windowHandle(), Qt.Key.Key_A)
    assert (visible(window, Keyboard), field.text(), window.contentsMargins().bottom()) == ([], "a", 0)


def test_it_goes_when_its_field_does_or_when_it_is_sent(user, hand):
    field = LineEdit()
    window = form(user, field, Button("Other"))
    hand.tap(field).key(window, "Hide the keyboard")
    assert not visible(window, Keyboard)
    hand.tap(field)
    field.hide()
    QApplication.processEvents()
    assert not visible(window, Keyboard)


def test_a_touch_screen_that_passes_for_a_mouse_gets_it_from_the_passphrase_field(user, hand, qtbot):
    secret, note = LineEdit(secret=True), LineEdit()
    window = form(user, secret, note)
    qtbot.mouseClick(secret.findChild(QToolButton), Qt.MouseButton.LeftButton)
    QApplication.processEvents()
    hand.key(window, "Hide the keyboard")
    note.setFocus()
    QApplication.processEvents()
    assert visible(window, Keyboard)


def test_in_a_dialog_it_covers_neither_the_field_nor_the_buttons(user, hand):
    fields = [LineEdit() for _ in range(9)]
    dialog = Dialog(None, "Many fields", *fields)

    def fill(_):
        user.wait(dialog.isActiveWindow)
        hand.tap(fields[-1], QPoint(20, 20)).type(dialog, "ok")
        dialog.complain("That is not right.")
        QApplication.processEvents()
        (keyboard,) = visible(dialog, Keyboard)
        assert dialog.screen().availableGeometry().contains(dialog.geometry())
        assert dialog.accept_button.geometry().bottom() < keyboard.y() and in_view(keyboard)
        assert fields[-1].text() == "ok"
        hand.key(dialog, "Enter")

    with user.answering(fill):
        assert dialog.run()
