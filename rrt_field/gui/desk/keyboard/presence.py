"""When the keyboard shows, and the room that it takes. It finds every field by itself."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, QRect, QTimer
from PySide6.QtWidgets import (
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QDialog,
    QLineEdit,
    QPlainTextEdit,
    QScrollArea,
    QTextEdit,
    QWidget,
)
from shiboken6 import isValid

from rrt_field.gui.desk.keyboard.alphabets import LATIN, ROWS
from rrt_field.gui.desk.preferences import interviewer_language
from rrt_field.gui.widgets.icons import icon
from rrt_field.gui.widgets.theme import STANDARD
from rrt_field.gui.widgets.touch import Fingers

if TYPE_CHECKING:
    from rrt_field.gui.desk.keyboard.keys import Keyboard

_KEY_HEIGHT = 56
_MOST_OF_THE_SCREEN = 0.45
_DIALOG_WIDTH = 760


def takes_text(widget: QWidget | None) -> bool:
    if isinstance(widget, QComboBox):
        return widget.isEditable()
    return isinstance(widget, QLineEdit | QPlainTextEdit | QTextEdit | QAbstractSpinBox) and not widget.isReadOnly()


class KeyboardPresence(QObject):
    """A finger on a field brings the keyboard, which then follows the focus. A real key sends it away.

    Some touch screens pass for a mouse. There a button in each passphrase field brings it, from then on for any field.
    """

    def __init__(self, app: QApplication, fingers: Fingers) -> None:
        super().__init__(app)
        self._keyboard: Keyboard | None = None
        self._alphabet = LATIN
        self._always = self._tapped_a_field = False
        self._soon = QTimer(self, singleShot=True, interval=0)  # Nothing may move between a tap and its click.
        self._soon.timeout.connect(self._follow_focus)
        app.focusChanged.connect(self._note_focus)
        fingers.tapped.connect(self._note_tap)
        fingers.key_pressed.connect(self._give_way)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize and (keyboard := self._shown()) and watched is keyboard.window():
            self._dock(keyboard)
        return False

    def _shown(self) -> Keyboard | None:
        return self._keyboard if self._keyboard is not None and isValid(self._keyboard) else None

    def _note_tap(self, widget: QWidget) -> None:
        self._tapped_a_field = takes_text(widget) or takes_text(widget.parentWidget())
        if self._tapped_a_field:
            if not widget.isActiveWindow():
                widget.activateWindow()  # A kiosk may have no window manager to do it.
            self._soon.start()

    def _note_focus(self) -> None:
        field = QApplication.focusWidget()
        if isinstance(field, QLineEdit) and field.echoMode() == QLineEdit.EchoMode.Password and not field.actions():
            button = field.addAction(icon("keyboard", STANDARD.muted), QLineEdit.ActionPosition.TrailingPosition)
            button.setToolTip(interviewer_language()("keyboard.show"))
            button.triggered.connect(self._insist)
        if self._always or self._tapped_a_field or self._shown():
            self._soon.start()

    def _insist(self) -> None:
        self._always = True
        self._soon.start()

    def _give_way(self) -> None:
        self._always = self._tapped_a_field = False
        self._hide()

    def _follow_focus(self) -> None:
        field, keyboard = QApplication.focusWidget(), self._shown()
        wanted = self._always or self._tapped_a_field or keyboard is not None
        self._tapped_a_field &= not takes_text(field)  # Its window may be yet to become the active one.
        if QApplication.activePopupWidget() is not None:
            return
        if field is None or not takes_text(field) or not wanted:
            self._hide()
            return
        if keyboard is None or keyboard.window() is not field.window():
            self._hide()
            self._show_in(field.window())
        _scroll_to(field)

    def _show_in(self, window: QWidget) -> None:
        """Inside the window, since a modal dialog lets no other window take a tap."""
        from rrt_field.gui.desk.keyboard.keys import Keyboard  # The first screen does not need it.

        self._keyboard = keyboard = Keyboard(window, interviewer_language(), self._alphabet)
        keyboard.dismissed.connect(self._hide)
        if isinstance(window, QDialog):
            room = window.screen().availableGeometry()
            size = window.size().expandedTo(QRect(0, 0, _DIALOG_WIDTH, window.height() + _height_for(window)).size())
            place = QRect(room.topLeft(), size.boundedTo(room.adjusted(0, 32, 0, 0).size()))
            place.moveCenter(room.center())
            place.moveBottom(room.bottom())
            window.setGeometry(place)
        window.installEventFilter(self)
        self._dock(keyboard)
        keyboard.show()

    def _dock(self, keyboard: Keyboard) -> None:
        window = keyboard.window()
        height = _height_for(window)
        window.setContentsMargins(0, 0, 0, height)
        keyboard.setGeometry(0, window.height() - height, window.width(), height)
        keyboard.raise_()

    def _hide(self) -> None:
        if (keyboard := self._shown()) is not None:
            self._keyboard, self._alphabet = None, keyboard.alphabet
            keyboard.window().removeEventFilter(self)
            keyboard.window().setContentsMargins(0, 0, 0, 0)
            keyboard.hide()
            keyboard.deleteLater()


def _height_for(window: QWidget) -> int:
    return ROWS * min(_KEY_HEIGHT, int(window.screen().availableSize().height() * _MOST_OF_THE_SCREEN / ROWS))


def _scroll_to(field: QWidget) -> None:
    QApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
    area = field.parentWidget()
    while area is not None:
        if isinstance(area, QScrollArea) and (content := area.widget()) is not None:
            middle = field.mapTo(content, field.rect().center())
            area.ensureVisible(middle.x(), middle.y(), 0, field.height() // 2 + 16)
        area = None if area.isWindow() else area.parentWidget()
