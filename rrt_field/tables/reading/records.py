"""What a table's ordinary rows look like, against which a doubtful one is judged."""

import re
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

import numpy as np

from rrt_field.basics.arrays import Bools, Indices
from rrt_field.study.columns import CASE
from rrt_field.tables.numbers import Readings, read_numbers
from rrt_field.tables.reading.summaries import Summaries, subtotals_among
from rrt_field.tables.reading.table import Table
from rrt_field.tables.words import CASE_HEADINGS, is_missing

_SAMPLED = 20
_MOST_SEARCHED = 5_000
_MOST_SUMMED = 1_000
_MOST_KIN = 200
_RECENT = 12
_USUAL = 0.7
_UNIT = re.compile(r".*\d\s*([^\W\d]+)")


@dataclass(frozen=True)
class Cells:
    """One row, by the positions of its columns. `words` are what is neither missing nor a number among numbers."""

    texts: list[str]
    numbers: dict[int, Readings]
    words: dict[int, str]

    @property
    def large(self) -> list[int]:
        """Small numbers are often a sum by chance."""
        return [at for at, cell in self.numbers.items() if np.fmax(abs(cell.point[0]), abs(cell.comma[0])) >= 50]


class Records:
    """The `key` is the column of ids, or else the first. It is `unlike` in the rows where it breaks the pattern."""

    def __init__(self, table: Table) -> None:
        self.columns = list(table.cells.values())
        self.size = len(table)
        named = next(filter(None, map(table.heading, (CASE, *CASE_HEADINGS))), None)
        self.key = table.headings.index(named) if named else 0
        self.has_digit, self.has_space = self.columns[self.key].shapes()
        self.has_ids = named is not None or self._key_looks_like_ids()
        self.unlike = self._unlike()
        self._cells: dict[int, Cells] = {}
        self._summaries: dict[int, Summaries] = {}

    def _key_looks_like_ids(self) -> bool:
        """Codes such as `H07`, or a running number."""
        start = [cell for cell in self.columns[0][:_SAMPLED].cells() if any(map(str.isdigit, cell)) and " " not in cell]
        if len(start) < max(3, min(self.size, _SAMPLED) / 2) or len(set(start)) < len(start):
            return False
        numbers = read_numbers(start, _unit_of(start[0]))
        steps = np.diff(numbers.either)
        return bool(numbers.unreadable.all() or np.count_nonzero(steps == 1) > len(steps) / 2)

    def _unlike(self) -> Bools:
        unlike: Bools
        if self.has_ids and (length := self._length_of_tokens()):
            unlike = self.columns[self.key].lengths != length
        elif self._keys_have_digits():
            unlike = ~self.has_digit
        elif self.has_ids:
            unlike = self.columns[self.key].text.equals("")
        else:
            groups = self.columns[self.key].text
            unlike = np.asarray(np.bincount(groups.codes)[groups.codes] == 1, dtype=bool)
            unlike &= unlike.mean() <= 0.5
            unlike |= groups.equals("")
            return unlike
        if self.has_space[~unlike].sum() < (1 - _USUAL) * self.size:
            unlike |= self.has_space
        return unlike

    def _keys_have_digits(self) -> bool:
        with_digit, filled = int(np.count_nonzero(self.has_digit)), self.size
        if self.has_ids and with_digit < _USUAL * filled:  # Walk-ups have no id, and say nothing of the ids' form.
            filled = int(np.count_nonzero(self.columns[self.key].lengths))
        return with_digit >= max(2, min(_USUAL * filled, filled - 4))

    def _length_of_tokens(self) -> int | None:
        """Random ids such as `xK3fQpZa` may have no digit, and are known by their length."""
        start = [cell for cell in self.columns[self.key][:_SAMPLED].cells() if cell and " " not in cell]
        length = max(map(len, start), key=[len(cell) for cell in start].count, default=0)
        tokens = [cell for cell in start if len(cell) == length and cell.isascii()]
        are_most = len(tokens) >= max(3, _USUAL * len(start)) and length > 5
        return length if are_most and sum(not cell[-1].isdigit() for cell in tokens) > 1 else None

    @cached_property
    def _sampled_rows(self) -> Indices:
        """The last row may be a total that has no other sign."""
        rows = np.flatnonzero(~self.unlike[:-1]) if self.size > 2 else np.flatnonzero(~self.unlike)
        return rows[np.unique(np.linspace(0, len(rows) - 1, _SAMPLED).astype(np.intp))] if len(rows) else rows

    @cached_property
    def _sample(self) -> list[list[str]]:
        """Some ordinary cells of each column."""
        return [column[self._sampled_rows].cells() for column in self.columns]

    @cached_property
    def _units(self) -> dict[int, str]:
        """For each column of numbers, the unit that is written beside them."""
        units = {}
        for at, cells in enumerate(self._sample):
            if (filled := [cell for cell in cells if cell]) and not (at == self.key and self.has_ids):
                readings = read_numbers(list(set(filled)), unit := _unit_of(filled[0]))
                if (~np.isnan(readings.either)).sum() > readings.unreadable.sum():
                    units[at] = unit
        return units

    @property
    def number_columns(self) -> list[int]:
        return list(self._units)

    def cells(self, row: int) -> Cells:
        if row not in self._cells:
            texts = [column.cell(row) for column in self.columns]
            read = {at: read_numbers([texts[at]], unit) for at, unit in self._units.items()}
            numbers = {at: each for at, each in read.items() if not np.isnan(each.either[0])}
            words = {at: text for at, text in enumerate(texts) if at not in numbers and not is_missing(text)}
            self._cells[row] = Cells(texts, numbers, words)
        return self._cells[row]

    def summaries(self, at: int) -> Summaries:
        if at not in self._summaries:
            readings, codes = self.columns[at].numbers(self._units[at])
            self._summaries[at] = Summaries(readings[codes])
        return self._summaries[at]

    def could_be_sum(self, at: int, row: int, cell: Readings) -> bool:
        """A sum is hardly less than its last few terms. Asking this first spares reading a long column."""
        rows = max(0, row - _RECENT) + np.flatnonzero(~self.unlike[max(0, row - _RECENT) : row])
        recent = read_numbers(self.columns[at][rows].cells(), self._units[at]).either
        is_varied = len(set(recent[~np.isnan(recent)])) > 2  # Five of one value may well make another.
        return is_varied and bool(np.fmax(abs(cell.point[0]), abs(cell.comma[0])) >= abs(np.nansum(recent)) - 1)

    def subtotals(self) -> set[int]:
        """Among the first rows, whatever their key looks like."""
        starts = (self.columns[at][:_MOST_SUMMED].numbers(unit) for at, unit in islice(self._units.items(), 50))
        return {row for readings, places in starts for row in subtotals_among(readings.either[places])}

    def is_usual(self, at: int, row: int) -> bool:
        """Whether ordinary rows have the same cell."""
        text = self.cells(row).texts[at]
        if self._sample[at].count(text) > (row in self._sampled_rows):
            return True
        recent = max(0, row - _RECENT) + np.flatnonzero(~self.unlike[max(0, row - _RECENT) : row])
        return text in self.columns[at][recent].cells()

    def is_strange(self, row: int) -> bool:
        """Whether it has a label or an empty cell, and no word that records have."""
        cells = self.cells(row)
        if len(cells.words) > 2 or any(self.is_usual(at, row) for at in cells.words):
            return False
        return bool(cells.words) or not all(cells.texts)

    def is_first_of_its_kind(self, row: int, above: Indices) -> bool:
        """Whether it is the first with no id, or the first with something else in an id's place."""
        is_empty = self.columns[self.key][np.append(above[self.unlike[above]], row)].lengths == 0
        return bool(self.unlike[row]) and is_empty[-1] not in is_empty[:-1]

    def has_kin(self, row: int) -> bool:
        """Whether its odd id is of a kind, such as `extra 1` and `extra 2`, that a row with a record's values has."""
        kind, *rest = self.cells(row).texts[self.key].split() or [""]
        return self.has_ids and bool(rest) and bool(self._odd_ids.get(kind, set()) - {row})

    @cached_property
    def _odd_ids(self) -> dict[str, set[int]]:
        found: dict[str, set[int]] = {}
        for row in np.flatnonzero(self.unlike & self.has_space)[:_MOST_KIN].tolist():
            cells = self.cells(row)
            if any(self.is_usual(at, row) for at in (*cells.words, *cells.numbers) if at != self.key):
                found.setdefault(cells.texts[self.key].partition(" ")[0], set()).add(row)
        return found

    def is_label(self, at: int, row: int) -> bool:
        """Whether a word here is out of place: among ids or numbers, alone among a few groups, or one among phrases."""
        if at in self._units or (at == self.key and self.has_ids):
            return True
        if len(set(self._sample[at])) > len(self._sample[at]) / 2:
            others = self._sample[at][:-3]  # Without those that may be a footer's.
            return " " not in self.cells(row).texts[at] and len(others) > 4 and all(" " in cell for cell in others)
        codes = self.columns[at].text.codes
        return bool(np.count_nonzero(codes == codes[row]) == 1)

    def has_digits(self, at: int) -> bool:
        cells = [cell for cell in self._sample[at] if not is_missing(cell)]
        return bool(cells) and sum(any(map(str.isdigit, cell)) for cell in cells) >= 0.8 * len(cells)

    def is_wordy(self, at: int, text: str) -> bool:
        """Whether it has more words than the column's ordinary cells, by a margin unless those are single words."""
        most = max((len(cell.split()) for cell in self._sample[at]), default=0)
        return most > 0 and len(text.split()) > (1 if most == 1 else 2 * most)

    def has_odd_colon(self, at: int, text: str) -> bool:
        return ": " in text and not any(": " in cell for cell in self._sample[at] if cell != text)

    @property
    def ids_end_in_digits(self) -> bool:
        return all(cell[-1:].isdigit() for cell in self._sample[self.key])

    def lacks_something(self, cells: Cells) -> bool:
        """Whether, apart from an id, a cell is empty that all other rows fill."""
        empty = (at for at, text in enumerate(cells.texts) if not text and not (at == self.key and self.has_ids))
        return any(all(self._sample[at]) and self._is_nearly_full(at) for at in empty)

    def _is_nearly_full(self, at: int) -> bool:
        """Stray rows may leave it empty too. They are the rows with an unlike key, and perhaps the last."""
        is_empty = self.columns[at][:_MOST_SEARCHED].text.equals("")
        ordinary = ~self.unlike[:_MOST_SEARCHED] if self.has_ids else np.arange(len(is_empty)) < self.size - 4
        return not (is_empty & ordinary)[:-1].any()


def _unit_of(cell: str) -> str:
    return found[1] if (found := _UNIT.fullmatch(cell)) else ""
