"""Read numbers as people write them. `1,500` has two readings, and this module never picks one by itself."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rrt_field.basics.arrays import Bools, Floats, Indices
from rrt_field.basics.settings import LARGEST_NUMBER
from rrt_field.tables.words import fold, is_missing

EXACT = "\x01"
"""In front of a number that a workbook stored as a number, which needs no guess about its decimal mark."""

_WHOLE = re.compile(r"-?[0-9]{1,15}")
_PLAIN_DECIMAL = re.compile(r"-?[0-9]+\.([0-9]{1,2}|[0-9]{4,})")
_SIGNS = str.maketrans({"−": "-", "–": "-", "’": " ", "'": " ", "٬": " ", "،": ","})
_CURRENCY = re.compile(r"^(?:[$€£¥₹]|kc)\s*|\s*(?:[$€£¥₹]|kc|,-)$")
_NEGATIVE = re.compile(r"\((.*)\)|(.*)-|-(.*)", re.DOTALL)


def _number_pattern(decimal: str, group: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}(?:[{group} ]\d{{3}})+|[1-9]\d?(?:{group}\d\d)+{group}\d{{3}}"
    return re.compile(rf"\+?(?:(?:{grouped}|\d+)(?:[{decimal}٫]\d*)?|[{decimal}٫]\d+)(?:e[+-]?\d{{1,3}})?", re.ASCII)


_PATTERNS = {".": _number_pattern(r"\.", ","), ",": _number_pattern(",", r"\.")}
_TO_PLAIN = {
    ".": str.maketrans({",": None, " ": None, "٫": "."}),
    ",": str.maketrans({".": None, " ": None, "٫": ".", ",": "."}),
}


@dataclass(frozen=True, eq=False, repr=False)
class Readings:
    """Cells read with a decimal point, and with a decimal comma. NaN where a cell is no number when read that way."""

    point: Floats
    comma: Floats
    missing: Bools

    def __getitem__(self, rows: Indices | Bools | slice) -> "Readings":
        return Readings(self.point[rows], self.comma[rows], self.missing[rows])

    def under(self, mark: str) -> Floats:
        return self.point if mark == "." else self.comma

    @cached_property
    def either(self) -> Floats:
        """The reading with a point, where there is one."""
        return np.where(np.isnan(self.point), self.comma, self.point)

    @cached_property
    def ambiguous(self) -> Bools:
        differ: Bools = ~np.isnan(self.point) & ~np.isnan(self.comma) & (self.point != self.comma)
        return differ

    @cached_property
    def unreadable(self) -> Bools:
        return np.isnan(self.point) & np.isnan(self.comma) & ~self.missing

    @cached_property
    def marks(self) -> set[str]:
        """The decimal marks that some cell can only have."""
        no_point, no_comma = np.isnan(self.point), np.isnan(self.comma)
        return {mark for mark, only in ((".", no_comma & ~no_point), (",", no_point & ~no_comma)) if only.any()}


def read_numbers(cells: Sequence[str], unit: str = "") -> Readings:
    """Both readings of each cell. A currency sign, or the `unit`, may stand beside a number."""
    both = np.full((len(cells), 2), np.nan)
    missing = np.zeros(len(cells), dtype=bool)
    unit = fold(unit)
    for position, cell in enumerate(cells):
        if _WHOLE.fullmatch(cell) or cell.startswith(EXACT):
            both[position] = float(cell.lstrip(EXACT))
        elif _PLAIN_DECIMAL.fullmatch(cell):  # A million weights may all differ, and the general case is slow.
            both[position, 0] = float(cell)
        elif not cell[:1].isdigit() and is_missing(cell):
            missing[position] = True
        elif cell.isascii() or not any(unicodedata.category(sign) == "No" for sign in cell):  # 10² is not 102.
            both[position] = _both_readings(fold(cell), unit)
    both[~(np.abs(both) < LARGEST_NUMBER)] = np.nan
    return Readings(both[:, 0], both[:, 1], missing)


def _both_readings(text: str, unit: str) -> list[float]:
    sign = 1
    if not (text[0].isdigit() and text[-1].isdigit() and text.isascii() and "'" not in text):
        text = _without_unit(text.translate(_SIGNS), unit)
        if negative := _NEGATIVE.fullmatch(text):
            sign, text = -1, _without_unit(negative[negative.lastindex or 0], unit)
    return [
        sign * float(text.translate(_TO_PLAIN[mark])) if pattern.fullmatch(text) else np.nan
        for mark, pattern in _PATTERNS.items()
    ]


def _without_unit(text: str, unit: str) -> str:
    if unit and not any(sign.isdigit() for sign in unit):
        text = text.removeprefix(unit).removesuffix(unit)
    return _CURRENCY.sub("", text.strip()).strip()


def plain_number(number: float) -> str:
    """The shortest text that reads back as this number; empty for NaN."""
    return "" if number != number else repr(number).removesuffix(".0")


def unambiguous_number(number: float) -> str:
    """With a fourth decimal where exactly three could be taken for thousands."""
    text = plain_number(number)
    return f"{text}0" if text[-4:-3] == "." and "e" not in text else text
