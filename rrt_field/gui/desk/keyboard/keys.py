"""The keys. They take no focus, and type into whatever has it."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QEvent, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QInputMethodEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractButton, QApplication, QWidget

from rrt_field.gui.desk.keyboard.alphabets import (
    ALPHABETS,
    CODES,
    COLUMNS,
    LATIN,
    ROWS,
    Alphabet,
    capital,
    character_of,
)
from rrt_field.gui.language.language import Language
from rrt_field.gui.widgets.icons import pixmap
from rrt_field.gui.widgets.lettering import Lettering
from rrt_field.gui.widgets.theme import STANDARD

_WIDEST = 1000
_LONGEST_CODE = 6


class Key(QAbstractButton):
    """The gap between keys is only painted, so that no tap falls into it."""

    def __init__(self, parent: QWidget, on_tap: Callable[[], object], name: str = "", icon_name: str = "") -> None:
        super().__init__(parent)
        self.lit = False
        self._icon_name = icon_name
        self._lettering = Lettering("", 1)
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.clicked.connect(lambda: on_tap())

    def label(self, text: str, name: str = "") -> None:
        self._lettering = Lettering(text, 22 if len(text) == 1 else 16)
        self.setAccessibleName(name or text)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        lit, face = self.lit or self.isDown(), QRectF(self.rect()).adjusted(2, 2, -2, -2)
        ink = STANDARD.on_accent if lit else STANDARD.ink
        with QPainter(self) as painter:
            painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(STANDARD.accent if lit else STANDARD.surface))
            painter.drawRoundedRect(face, 8, 8)
            self._lettering.paint(painter, face, ink)
            if self._icon_name:
                painter.drawPixmap(self.width() // 2 - 12, self.height() // 2 - 12, pixmap(self._icon_name, ink, 24))


class Keyboard(QWidget):
    dismissed = Signal()

    def __init__(self, parent: QWidget, say: Language, alphabet: Alphabet = LATIN) -> None:
        super().__init__(parent)
        self.alphabet = alphabet
        self._say = say
        self._choosing = False
        self._code = ""
        self._shifts = 0  # 1 for the next letter, and 2 for all.
        self._letters = [
            [Key(self, partial(self._tap, row, place)) for place in range(COLUMNS)] for row in range(ROWS - 1)
        ]
        self._shift = Key(self, self._toggle_shift, say("keyboard.shift"), "shift")
        self._space = Key(self, self._tap_space)
        self._switch = Key(self, self._toggle_choosing)
        self._bottom = [
            (self._shift, 3),
            (self._switch, 3),
            (Key(self, partial(_press, Qt.Key.Key_Left), say("keyboard.left"), "left"), 2),
            (self._space, 5),
            (Key(self, partial(_press, Qt.Key.Key_Right), say("keyboard.right"), "right"), 2),
            (Key(self, self._erase, say("keypad.erase"), "backspace"), 3),
            (Key(self, partial(_press, Qt.Key.Key_Return), say("keyboard.enter"), "enter"), 3),
            (Key(self, self.dismissed.emit, say("keyboard.hide"), "down"), 2),
        ]
        self.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self._show_keys()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._show_keys()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(STANDARD.line))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        event.accept()

    def _rows(self) -> list[list[str]]:
        if self._choosing:
            labels = [each.label for each in ALPHABETS]
            return [[], labels[:4], labels[4:], []]
        return [[capital(letter) if self._shifts else letter for letter in row] for row in self.alphabet.rows]

    def _show_keys(self) -> None:
        for row, (keys, labels) in enumerate(zip(self._letters, self._rows(), strict=True)):
            for place, key in enumerate(keys):
                key.setVisible(place < len(labels))
            for key, text in zip(keys, labels, strict=False):
                key.label(text)
            self._place(row, [(key, 1) for key in keys[: len(labels)]])
        self._place(ROWS - 1, self._bottom)
        self._switch.label("#+= á ع", self._say("keyboard.letters"))
        self._switch.lit, self._shift.lit = self._choosing, bool(self._shifts)
        self._space.lit = bool(self._code)
        if self.alphabet is CODES:
            self._space.label(f"U+{self._code} {character_of(self._code)}".strip())
        else:
            self._space.label("", self._say("keyboard.space"))
        self.update()

    def _place(self, row: int, shares: list[tuple[Key, int]]) -> None:
        width, height = min(self.width(), _WIDEST), self.height() // ROWS
        total, taken = sum(share for _, share in shares), 0
        for key, share in shares:
            left, right = (width * edge // total for edge in (taken, taken + share))
            key.setGeometry(QRect((self.width() - width) // 2 + left, row * height, right - left, height))
            taken += share

    def _tap(self, row: int, place: int) -> None:
        label = self._rows()[row][place]
        if self._choosing:
            self.alphabet = next(each for each in ALPHABETS if each.label == label)
            self._choosing, self._code = False, ""
        elif self.alphabet is CODES:
            self._code = (self._code + label)[:_LONGEST_CODE]
        else:
            _type(label)
            if self._shifts != 1:
                return
            self._shifts = 0
        self._show_keys()

    def _tap_space(self) -> None:
        _type(character_of(self._code) if self.alphabet is CODES else " ")
        self._code = ""
        self._show_keys()

    def _erase(self) -> None:
        if not self._code:
            _press(Qt.Key.Key_Backspace)
        self._code = self._code[:-1]
        self._show_keys()

    def _toggle_shift(self) -> None:
        self._shifts = (self._shifts + 1) % 3
        self._show_keys()

    def _toggle_choosing(self) -> None:
        self._choosing = not self._choosing
        self._show_keys()


def _type(text: str) -> None:
    """Posted as the other keys are, or a letter could overtake the Erase that was tapped before it."""
    if text and (field := QApplication.focusWidget()) is not None:
        event = QInputMethodEvent()
        event.setCommitString(text)
        QApplication.postEvent(field, event)


def _press(key: Qt.Key) -> None:
    """Posted, since Enter may close the window that these keys are in."""
    if (field := QApplication.focusWidget()) is not None:
        for kind in (QEvent.Type.KeyPress, QEvent.Type.KeyRelease):
            QApplication.postEvent(field, QKeyEvent(kind, key, Qt.KeyboardModifier.NoModifier))
