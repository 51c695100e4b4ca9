"""One column's cells. A long column is worked through in bulk, and only its unusual cells one at a time."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from rrt_field.basics.arrays import Bools, Indices
from rrt_field.basics.charsets import SPACE_OR_LETTER
from rrt_field.study.responses import TextColumn
from rrt_field.tables.cells.distinct import distinct
from rrt_field.tables.cells.grid import Grid
from rrt_field.tables.cells.plain_numbers import read_plain
from rrt_field.tables.cells.spans import Spans
from rrt_field.tables.cells.tidying import tidy
from rrt_field.tables.escaping import unescape
from rrt_field.tables.numbers import EXACT, Readings, read_numbers

FEWEST_IN_BULK = 100
ROWS_AT_ONCE = 16_384
"""Few enough to stay in the processor's cache."""


@dataclass(frozen=True, eq=False, repr=False)
class Column:
    """Those `rows` of a grid's column, or all. An `escaped` one is from a text file, which may disarm formulas."""

    grid: Grid
    position: int
    escaped: bool
    rows: Indices | None = None

    def __len__(self) -> int:
        return len(self.grid if self.rows is None else self.rows)

    def __getitem__(self, rows: Indices | slice) -> "Column":
        rows = np.arange(*rows.indices(len(self))) if isinstance(rows, slice) else rows
        return replace(self, rows=rows if self.rows is None else self.rows[rows])

    def cells(self) -> list[str]:
        """A number that the file stored as a number has `EXACT` in front."""
        return self._cells(self._spans())

    def cell(self, row: int) -> str:
        row = row if self.rows is None else self.rows[row]
        return self._cells(self.grid.spans(self.position, slice(row, row + 1)))[0]

    @cached_property
    def text(self) -> TextColumn:
        spans, codes = self._distinct()
        if len(spans) >= FEWEST_IN_BULK and _needs_no_tidying(spans):
            return TextColumn(codes, tuple(spans.texts()))
        labels = TextColumn.of(cell.lstrip(EXACT) for cell in self._cells(spans))
        return TextColumn(codes if len(labels.labels) == len(spans) else labels.codes[codes], labels.labels)

    def words(self) -> TextColumn:
        """Empty for a cell that starts with a digit, or that the file stored as a number."""
        first = self._spans().edges()[0]
        is_number = (first - np.uint8(ord("0")) < 10) | (first == ord(EXACT))
        if not is_number.any():
            return self.text
        rows = np.flatnonzero(~is_number)
        found, codes = self[rows].text, np.zeros(len(self), np.intp)
        codes[rows] = found.codes + 1
        labels = TextColumn.of(("", *found.labels))
        return TextColumn(labels.codes[codes], labels.labels)

    def numbers(self, unit: str = "") -> tuple[Readings, Indices]:
        """The readings of its cells, without repeats where that pays, and each row's place among them."""
        if len(self) < FEWEST_IN_BULK:
            return read_numbers(self.cells(), unit), np.arange(len(self))
        if self._is_long_and_varied():
            return self._readings(unit), np.arange(len(self))
        firsts, places = self._firsts()
        return self[firsts]._readings(unit), places

    def first_alike(self) -> Indices:
        """For each row, the first that has the same text."""
        if len(self) >= FEWEST_IN_BULK and self._surely_all_differ():
            return np.arange(len(self))
        return np.unique(self.text.codes, return_index=True)[1][self.text.codes]

    def shapes(self) -> tuple[Bools, Bools]:
        """Which cells have a digit near their start, and which a space between two words."""
        has_digit, has_space = np.empty((2, len(self)), dtype=bool)
        for part in _parts(len(self)):
            cells = self._spans(part).by_place()
            has_digit[part] = (cells - np.uint8(ord("0")) < 10).any(0)
            if (spaces := cells == ord(" ")).any():
                solid = cells > ord(" ")
                spaces &= np.logical_or.accumulate(solid) & np.logical_or.accumulate(solid[::-1])[::-1]
            has_space[part] = spaces.any(0)
        return has_digit, has_space

    @property
    def lengths(self) -> Indices:
        """In bytes, before any tidying."""
        return self._spans().lengths

    @property
    def is_empty(self) -> bool:
        return not any(self.text.labels)

    @property
    def needs_encoding(self) -> bool:
        """Whether code pages could read it differently."""
        text = "\n".join(self._distinct()[0].texts())
        return not text.replace("\xa0", "").isascii() or bool(SPACE_OR_LETTER.search(text))

    def _readings(self, unit: str) -> Readings:
        found = Readings(np.empty(len(self)), np.empty(len(self)), np.zeros(len(self), dtype=bool))
        for part in _parts(len(self)):
            plain, found.point[part], found.comma[part] = read_plain(spans := self._spans(part))
            if len(rows := np.flatnonzero(~plain)):
                rest = read_numbers(self._cells(spans[rows]), unit)
                rows += part.start
                found.point[rows], found.comma[rows], found.missing[rows] = rest.point, rest.comma, rest.missing
        return found

    def _surely_all_differ(self) -> bool:
        hashes = np.empty(len(self), np.uint64)
        for part in _parts(len(self)):
            if not _needs_no_tidying(spans := self._spans(part)):
                return False
            hashes[part] = spans.hashes()
        hashes.sort()
        return not (hashes[1:] == hashes[:-1]).any()

    def _is_long_and_varied(self) -> bool:
        """With plain numbers that nearly all differ, looking for repeats takes longer than it saves."""
        if len(self) <= ROWS_AT_ONCE:
            return False
        start = self[:ROWS_AT_ONCE]._distinct()[0]
        return len(start) > 0.9 * ROWS_AT_ONCE and bool(read_plain(start)[0].mean() > 0.99)

    def _spans(self, part: slice = slice(None)) -> Spans:
        return self.grid.spans(self.position, part if self.rows is None else self.rows[part])

    def _distinct(self) -> tuple[Spans, Indices]:
        """The cells, with repeats left out where that pays, and each row's place among them."""
        if len(self) < FEWEST_IN_BULK:
            return self._spans(), np.arange(len(self))
        firsts, places = self._firsts()
        return self[firsts]._spans(), places

    def _firsts(self) -> tuple[Indices, Indices]:
        return distinct(map(self._spans, _parts(len(self))), len(self))

    def _cells(self, spans: Spans) -> list[str]:
        cells = map(tidy, spans.texts())
        return [unescape(cell) if cell[:1] in "'=" else cell for cell in cells] if self.escaped else list(cells)


def _parts(size: int) -> list[slice]:
    return [slice(start, start + ROWS_AT_ONCE) for start in range(0, size, ROWS_AT_ONCE)]


def _needs_no_tidying(spans: Spans) -> bool:
    first, last = spans.edges()
    has_edges = (first > ord(" ")) & (last > ord(" ")) & (first != ord("'")) & (first != ord("="))
    return bool((has_edges | (spans.lengths == 0)).all()) and spans.is_ascii()
