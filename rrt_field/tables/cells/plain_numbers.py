"""Read plainly written numbers in bulk, and leave every other cell to `read_numbers`, whose results these match."""

import msgspec
import numpy as np

from rrt_field.basics.arrays import Bools, Floats
from rrt_field.tables.cells.spans import LONGEST_IN_BULK, Bytes, Spans
from rrt_field.tables.numbers import EXACT

_MOST_WHOLE_DIGITS = 14
_EXACT_DIGITS = 15  # So many make a whole number that a float holds exactly, and one division then rounds rightly.
_POWERS_OF_TEN = np.array([float(10**power) for power in range(_EXACT_DIGITS + 1)])
_PLACES = np.arange(LONGEST_IN_BULK, dtype=np.uint8)[:, None]
_AS_JSON = bytes.maketrans(f"\0{EXACT}-,;".encode(), b"   .,")
_decode = msgspec.json.Decoder(list[float]).decode


def read_plain(spans: Spans) -> tuple[Bools, Floats, Floats]:
    """Which cells are such as `-12`, `0.25` or `1,500`, and their readings with a decimal point and with a comma.

    The readings of the other cells mean nothing.
    """
    cells, lengths = spans.by_place(), np.minimum(spans.lengths, 99).astype(np.int8)
    is_exact = cells[0] == ord(EXACT)
    is_negative = np.where(is_exact, cells[1], cells[0]) == ord("-")
    signs = is_exact.astype(np.int8) + is_negative
    digits, is_comma = cells - np.uint8(ord("0")), cells == ord(",")
    is_digit, is_mark = digits < 10, is_comma | (cells == ord("."))
    count, marks = is_digit.sum(0, np.int8), is_mark.sum(0, np.int8)
    before = np.where(marks, (is_mark * _PLACES[: len(cells)]).sum(0, np.int8), lengths) - signs
    after = count - before
    starts_with_zero = np.choose(signs, cells[:3]) == ord("0")
    plain: Bools = (
        (signs + marks + count == lengths)
        & (marks == (after > 0))
        & (before >= 1)
        & (before <= np.where(starts_with_zero, 1, _MOST_WHOLE_DIGITS))
    )
    values, is_long = np.zeros(len(spans)), plain & (count > _EXACT_DIGITS)
    for place in range(int(lengths.max(initial=0, where=plain & ~is_long))):
        values *= is_digit[place] * np.uint8(9) + np.uint8(1)
        values += digits[place] * is_digit[place]
    values /= _POWERS_OF_TEN.take(after, mode="clip")
    if is_long.any():
        values[is_long] = _long_numbers(cells.T[is_long])
    np.negative(values, out=values, where=is_negative)
    otherwise = np.where((marks == 0) | is_exact, values, np.nan)
    may_group = (after == 3) & (before <= 3) & ~starts_with_zero & ~is_exact
    otherwise[may_group] = np.rint(values[may_group] * 1000)
    if (has_comma := is_comma.any(0)).any():
        values, otherwise = np.where(has_comma, otherwise, values), np.where(has_comma, values, otherwise)
    return plain, values, otherwise


def _long_numbers(cells: Bytes) -> Floats:
    """Without their signs. They are JSON's numbers too, and its decoder is compiled, and rounds as `float` does."""
    text = np.column_stack((cells, np.full(len(cells), ord(";"), np.uint8))).tobytes()
    return np.fromiter(_decode(b"[%b]" % text.translate(_AS_JSON)[:-1]), float, len(cells))
