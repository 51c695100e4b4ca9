"""Find the row that names the columns, among titles and remarks."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from statistics import median_low

from rrt_field.tables.cells.tidying import tidy
from rrt_field.tables.numbers import EXACT
from rrt_field.tables.words import name_key

Row = tuple[int, list[str]]
"""A row's number, from 1, and its cells."""

ROWS_SEARCHED = 60
_NUMERIC = re.compile(rf"{EXACT}.*|[-+]?\d[\d\s.,:/-]*")


@dataclass(frozen=True)
class Header:
    """`line` is 0 where the table has no header. `matches` counts the wanted names in it."""

    line: int
    cells: list[str]
    matches: int = 0

    @property
    def named(self) -> int:
        """How many columns there are, up to the last that has a heading. Without a header, all."""
        return max((at for at, heading in enumerate(self.cells, 1) if heading.strip()), default=len(self.cells))


def find_header(head: Sequence[Row], wanted: Collection[str], stated: int | None = None) -> Header:
    """The row that names most of the `wanted` columns, else the first full row of words."""
    keys = {name_key(name) for name in wanted}
    headers = [Header(line, cells, len(keys.intersection(map(name_key, filled(cells))))) for line, cells in head]
    none = Header(0, [""] * max((len(cells) for _, cells in head), default=0))
    if stated is not None:
        return next((header for header in headers if header.line == stated), none)
    if not headers:
        return none
    named = max(headers, key=lambda header: (header.matches, len(filled(header.cells))))
    usual = median_low(len(filled(header.cells)) for header in headers)
    first_full = next((header for header in headers if _could_be_header(header.cells, usual)), None)
    # One match below a full row of words is more likely a value, such as "Address", than the header.
    if named.matches and not (first_full and first_full.line < named.line and _is_outweighed(named, first_full)):
        return named
    if all(map(_NUMERIC.fullmatch, filled(headers[0].cells))) and len(filled(headers[0].cells)) >= usual:
        return none
    return first_full or headers[0]


def _is_outweighed(named: Header, earlier: Header) -> bool:
    return named.matches == 1 and len(filled(earlier.cells)) > len(filled(named.cells))


def _could_be_header(cells: list[str], usual_width: int) -> bool:
    texts = filled(cells)
    unnamed_index = len(cells) > 1 and not cells[0].strip() and len(texts) == len(cells) - 1
    is_remark = texts[0].startswith(("# ", "```")) or (texts[0].endswith(":") and len(texts) <= 2)
    is_words = 2 * sum(bool(_NUMERIC.fullmatch(text)) for text in texts) < len(texts)
    return len(texts) + unnamed_index >= usual_width and is_words and not is_remark


def filled(cells: Sequence[str]) -> list[str]:
    return [text for cell in cells if cell and (text := tidy(cell))]
