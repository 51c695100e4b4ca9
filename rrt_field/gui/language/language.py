"""One language: its phrases, digits and direction. Nothing is installed globally, so two can be in use at once."""

import re
import unicodedata
from decimal import Decimal
from functools import cache
from typing import TYPE_CHECKING

from PySide6.QtCore import QLocale, Qt, QTranslator
from PySide6.QtWidgets import QWidget

from rrt_field.basics.paths import resource
from rrt_field.study.phrases import FIELD, SHIPPED, english, with_base
from rrt_field.study.stand_ins import STAND_INS
from rrt_field.study.texts import in_language

if TYPE_CHECKING:
    from rrt_field.study.model import Study

__all__ = ["SHIPPED", "Language"]

CONTEXT = "phrases"


@cache
def _translator(code: str) -> QTranslator:
    translator = QTranslator()
    translator.load(str(resource("translations", f"{code}.qm")))
    return translator


class Language:
    """Call it with a phrase's id. The study's own phrase comes first, then the shipped one, then English."""

    def __init__(self, code: str = "en", study: "Study | None" = None) -> None:
        self.code = code
        self.study = study
        self.locale = QLocale(code)
        self.locale.setNumberOptions(QLocale.NumberOption.DefaultNumberOptions)
        self._digits = {ord(str(digit)): self.locale.toString(digit) for digit in range(10)}

    def __call__(self, phrase_id: str, /, **fields: object) -> str:
        return self.fill(self._translated(phrase_id) or english()[phrase_id], **fields)

    def has(self, phrase_id: str) -> bool:
        """Without falling back to English."""
        return bool(self._translated(phrase_id))

    def fill(self, sentence: str, /, **fields: object) -> str:
        def written(match: re.Match[str]) -> str:
            value = fields[match[1].lower()]
            text = self.number(value) if isinstance(value, int | Decimal) else str(value)
            return self.isolated(text[:1].upper() + text[1:] if match[1][0].isupper() else text)

        return FIELD.sub(written, sentence)

    @property
    def name(self) -> str:
        return self._translated("common.language_name") or self.locale.nativeLanguageName() or self.code

    @property
    def right_to_left(self) -> bool:
        """Told by the phrases themselves, which also serves a language that Qt does not know."""
        return _has_letters(self._translated("common.yes"), "R", "AL")

    @property
    def direction(self) -> Qt.LayoutDirection:
        return Qt.LayoutDirection.RightToLeft if self.right_to_left else Qt.LayoutDirection.LeftToRight

    def apply_to(self, widget: QWidget) -> None:
        widget.setLayoutDirection(self.direction)
        widget.setLocale(self.locale)

    def text(self, text: str | dict[str, str] | None) -> str:
        """A study's own text, such as its title."""
        return in_language(text, self.code)

    def digits(self, text: str) -> str:
        return text.translate(self._digits)

    def number(self, number: int | Decimal) -> str:
        """Exact, where a float could show another amount than the one in the formula."""
        whole, _, fraction = f"{abs(Decimal(number)):f}".partition(".")
        fraction = fraction if fraction.strip("0") else ""  # 12.50 stays as it is, and 3.0 is 3.
        grouped = self.locale.toString(int(whole)) if len(whole) < 19 else self.digits(whole)
        sign = self.locale.negativeSign() if number < 0 else ""
        return sign + grouped + (self.locale.decimalPoint() + self.digits(fraction) if fraction else "")

    def isolated(self, text: str) -> str:
        """Keeps words of a left-to-right script from reordering the right-to-left sentence around them."""
        return f"\u2068{text}\u2069" if _has_letters(text[:1], "L") and self.right_to_left else text

    def _translated(self, phrase_id: str) -> str:
        for code in with_base(self.code):
            own = self.study.phrases.get(code, {}) if self.study else {}
            for key in (phrase_id, STAND_INS.get(phrase_id, phrase_id)):
                if own.get(key, "").strip():
                    return own[key]
            if code == "en":
                return english()[phrase_id]
            if code in SHIPPED:
                return _translator(code).translate(CONTEXT, english()[phrase_id], phrase_id) or ""
        return ""


def _has_letters(text: str, *directions: str) -> bool:
    return any(letter.isalpha() and unicodedata.bidirectional(letter) in directions for letter in text)
