"""Turn a value that a file stores with its type into a cell's text, without loss."""

import datetime as dt
import re

from rrt_field.basics.settings import LARGEST_NUMBER
from rrt_field.tables.numbers import EXACT

UNCALCULATED = "\x02"
"""Stands for a formula whose result the workbook does not hold."""

_PADDED = re.compile(r"0[0\\ -]*0")


def cell_text(value: object, shown_as: str = "") -> str:
    """`shown_as` is a workbook's format for a number."""
    if isinstance(value, str):
        return value.replace("\0", "").replace(EXACT, "")
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return _number_text(value, shown_as)
    if isinstance(value, dt.datetime) and value.time() == dt.time():
        return value.date().isoformat()
    return cell_text(str(value))


def _number_text(value: float, shown_as: str) -> str:
    if isinstance(value, float):
        if not abs(value) < LARGEST_NUMBER:
            return f"{value:.14E}"  # Its later digits are lost, and must not be made up.
        if not value.is_integer():
            return f"{EXACT}{float(value)!r}"
    digits = str(int(value))
    if shown_as and value >= 0 and _PADDED.fullmatch(shown_as):  # The id 7 in the format 000 is known as 007.
        return digits.zfill(shown_as.count("0"))
    return digits
