"""Split regular rows of delimited text in bulk. Whatever `csv` might read otherwise is left to `csv`."""

import numpy as np

from rrt_field.basics.arrays import Bools
from rrt_field.tables.cells.grid import Block
from rrt_field.tables.cells.spans import Bytes
from rrt_field.tables.numbers import EXACT

CONTROLS = f"\0{EXACT}\x1a\ufeff"
"""No part of any cell."""

_QUOTE, _LINE_END = ord('"'), ord("\n")


def regular_block(text: str, delimiter: str, width: int, first_line: int) -> Block | None:
    """None unless every row has `width` cells, none is empty, and quotes only enclose whole cells."""
    if delimiter == " " or not delimiter.isascii() or any(sign in text for sign in CONTROLS):
        return None
    data = np.frombuffer((text if text.endswith("\n") else f"{text}\n").encode(errors="replace"), np.uint8)
    if '"' in text or "\r" in text:
        marked = _unquoted(data, ord(delimiter))
        if marked is None:
            return None
        ends = np.flatnonzero(marked <= 1)
        is_line_end, cells = marked[ends] == 1, marked
    else:
        ends = np.flatnonzero((data == ord(delimiter)) | (data == _LINE_END))
        is_line_end, cells = data[ends] == _LINE_END, data.copy()
    rows = int(np.count_nonzero(is_line_end))
    if len(ends) != rows * width or not is_line_end[width - 1 :: width].all():
        return None
    cells[ends] = 0
    row_starts = np.concatenate(([0], ends[width - 1 : -1 : width] + 1))
    if not _is_solid(cells[row_starts]).all() and not np.logical_or.reduceat(_is_solid(cells), row_starts).all():
        return None
    return Block(cells.tobytes(), ends, np.arange(first_line, first_line + rows))


def _is_solid(data: Bytes) -> Bools:
    """Bytes that are surely no part of a space: those of ASCII signs, and those that start a letter of two bytes."""
    return ((data > ord(" ")) & (data < 0x7F)) | ((data > 0xC2) & (data < 0xE0))


def _unquoted(data: Bytes, delimiter: int) -> Bytes | None:
    """Without enclosing quotes, and with a 0 for each delimiter and a 1 for each line's end."""
    is_quote = data == _QUOTE
    inside = np.logical_xor.accumulate(is_quote)
    if inside[-1]:
        return None
    is_return, is_line_end, is_delimiter = ((data == sign) & ~inside for sign in (ord("\r"), _LINE_END, delimiter))
    quotes = np.flatnonzero(is_quote)
    opening, closing = quotes[::2], quotes[1::2]
    may_adjoin = is_quote | is_return | is_line_end | is_delimiter
    # Before the first byte, -1 finds the line's end at the very last.
    if not (may_adjoin[opening - 1].all() and may_adjoin[closing + 1].all()):
        return None
    if (is_return[:-1] & ~is_line_end[1:]).any():
        return None
    kept = ~(is_quote | is_return)
    kept[opening[is_quote[opening - 1]]] = True  # A doubled quote stands for one.
    marked: Bytes = (data * ~(is_delimiter | is_line_end) + is_line_end)[kept]
    return marked
