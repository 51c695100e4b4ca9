"""The app's own keys for numbers, in the digits of the language. A physical keyboard works on them too."""

import re
import unicodedata
from decimal import Decimal
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from rrt_field.gui.language.language import Language
from rrt_field.gui.respondent.parts.groups import cells
from rrt_field.gui.respondent.parts.look import Look
from rrt_field.gui.respondent.parts.text import Text, paint_box
from rrt_field.gui.respondent.parts.tile import ENTER_KEYS, Tile
from rrt_field.gui.widgets.layout import column

MOST_DIGITS = 14
_ERASE, _POINT, _SIGN = "\b", ".", "-"
_MARK = ","  # From a real keyboard: the point or comma that is not this language's decimal sign.
_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d*)?")


class _Display(Text):
    def __init__(self, look: Look) -> None:
        super().__init__("", look, "title")
        self._across = 16
        self.setFixedHeight(max(look.target(76), round(look.text(32) * 1.6)))

    def heightForWidth(self, width: int) -> int:
        return self.minimumHeight()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            paint_box(painter, self.rect().toRectF(), self.look.palette.surface, self.look.palette.accent)
            self.lettering.paint(painter, self.rect().toRectF().adjusted(8, 0, -8, 0), self.colour)


class DigitKeys(QWidget):
    """Ten digits, an eraser and a key that submits. `typed` is in ASCII, whatever the keys show.

    Where it is `docked`, the page places `submit_tile`.
    """

    changed = Signal(str)

    def __init__(self, say: Language, look: Look, submit: str, extra: list[tuple[str, str, str]], docked: bool) -> None:
        super().__init__()
        self.typed = ""
        self._say = say
        self._display = _Display(look)
        self.submit_tile = Tile(submit, look, self.submit, "primary")
        keys, grid = cells(look, 10, left_to_right=True)

        def key(code: str, text: str, name: str = "", icon_name: str | None = None) -> Tile:
            return Tile(text, look, partial(self._press, code), "key", name=name, icon_name=icon_name)

        for digit in range(1, 10):
            grid.addWidget(key(str(digit), say.digits(str(digit))), *divmod(digit - 1, 3))
        zero, eraser = key("0", say.digits("0")), key(_ERASE, "", say("keypad.erase"), "backspace")
        rows = 4 if docked else 3
        if extra:
            grid.addWidget(zero, 3, 0, 1, 3 if docked else 2)
            grid.addWidget(eraser, 0, 3, rows - len(extra), 1)
            for row, each in enumerate(extra, rows - len(extra)):
                grid.addWidget(key(*each), row, 3)
        else:
            grid.addWidget(eraser, 3, 2 if docked else 0)
            grid.addWidget(zero, 3, 1)
        if not docked:
            grid.addWidget(self.submit_tile, 3, 2, 1, 2 if extra else 1)
        for position in range(grid.columnCount()):
            grid.setColumnStretch(position, 1)
        self.setLayout(column(self._display, keys, spacing=look.space(10)))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.show_typed("")

    def show_typed(self, typed: str) -> None:
        self.typed = typed
        self._display.show_text(self._shown())
        self.submit_tile.setEnabled(self._is_complete())

    def submit(self) -> None:
        raise NotImplementedError

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """A finger that falls between two keys does not mean to cover the screen. One on the number does."""
        event.setAccepted(not self._display.geometry().contains(event.position().toPoint()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ENTER_KEYS:
            if not event.isAutoRepeat():
                self.submit_tile.click()
        elif code := self._code_of(event):
            self._press(code)
        else:
            event.ignore()

    def _is_complete(self) -> bool:
        return any(letter.isdigit() for letter in self.typed)

    def _code_of(self, event: QKeyEvent) -> str:
        if event.key() in (Qt.Key.Key_Backspace, Qt.Key.Key_Delete):
            return _ERASE
        letter = event.text()[:1]
        return str(unicodedata.decimal(letter)) if letter.isdecimal() else ""

    def _press(self, code: str) -> None:
        self.show_typed(self.typed[:-1] if code == _ERASE else self._after(code))
        self.changed.emit(self.typed)

    def _after(self, code: str) -> str:
        return self.typed + code if sum(map(str.isdigit, self.typed)) < MOST_DIGITS else self.typed

    def _shown(self) -> str:
        raise NotImplementedError


class Keypad(DigitKeys):
    entered = Signal(object)  # A Decimal.

    def __init__(self, say: Language, look: Look | None = None, unit: str = "", *, docked: bool = False) -> None:
        self._unit = unit
        extra = [(_SIGN, "±", say("keypad.sign")), (_POINT, say.locale.decimalPoint(), say("keypad.point"))]
        super().__init__(say, look or Look(), say("common.next"), extra, docked)
        self.setAccessibleName(say("keypad.number"))

    def submit(self) -> None:
        self.entered.emit(Decimal(_plain(self.typed)) + 0)  # Adding 0 turns "-0" into 0.

    def _is_complete(self) -> bool:
        return super()._is_complete() and _MARK not in _plain(self.typed)

    def _code_of(self, event: QKeyEvent) -> str:
        locale, letter = self._say.locale, event.text()
        if letter in (locale.decimalPoint(), "٫") or (letter == "." and locale.decimalPoint() == "٫"):
            return _POINT
        if letter in (".", ","):
            on_number_pad = bool(event.modifiers() & Qt.KeyboardModifier.KeypadModifier)
            return _POINT if on_number_pad else _MARK
        return _SIGN if letter == _SIGN else super()._code_of(event)

    def _after(self, code: str) -> str:
        typed = self.typed
        if code == _SIGN:
            return typed[1:] if typed.startswith(_SIGN) else _SIGN + typed
        if code == _POINT and _POINT in typed:
            return typed
        if code in (_POINT, _MARK):
            return typed if typed.endswith(_MARK) else typed + (code if typed.strip(_SIGN) else "0.")
        return typed[:-1] + code if typed.lstrip(_SIGN) == "0" else super()._after(code)

    def _shown(self) -> str:
        say, locale, plain = self._say, self._say.locale, _plain(self.typed)
        if _MARK in plain:
            marks = {ord(_MARK): locale.groupSeparator(), ord(_POINT): locale.decimalPoint()}
            return f"{say.digits(plain.translate(marks))}\u00a0?"
        whole, point, fraction = plain.lstrip(_SIGN).partition(_POINT)
        sign = locale.negativeSign() if plain.startswith(_SIGN) else ""
        number = sign + (whole and say.number(int(whole))) + (point and locale.decimalPoint()) + say.digits(fraction)
        return f"{number} {self._unit}".strip().replace(" ", "\u00a0")


def _plain(typed: str) -> str:
    """A mark sets thousands apart where it can, and else stands for the point. If it can do neither, it stays."""
    if _THOUSANDS.fullmatch(typed):
        return typed.replace(_MARK, "")
    return typed.replace(_MARK, _POINT) if typed.count(_MARK) == 1 and _POINT not in typed else typed
