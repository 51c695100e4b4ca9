"""Leave out the rows that are no records: further header rows, totals and remarks. Refuse those that may be either."""

import re
from dataclasses import replace
from enum import Enum

import numpy as np

from rrt_field.basics.arrays import Bools
from rrt_field.tables.numbers import Readings
from rrt_field.tables.reading.faults import FaultyTableError, name_rows
from rrt_field.tables.reading.records import Cells, Records
from rrt_field.tables.reading.table import Table
from rrt_field.tables.words import FOOTNOTE, TOTAL, fold, name_key

_HEADER_ROWS = 3
_FOOTER_ROWS = 20
_MOST_JUDGED = 2_000
_UNIT = re.compile(r"[-–—]+|\(\D*\)|\[\D*\]")
_TAG = re.compile(r"\{\W*ImportId|#[a-z]\w*( ?\+\w+)*$")  # Qualtrics' and HXL's
_ABOUT_IDS = re.compile(r"(?i:\bid\b)|[a-z]I[dD]$|\w \w")


class Stray(Enum):
    UNITS = "Left out for holding units: {}."
    HEADER = "Left out as part of the header, or a repeat of it: {}."
    TOTAL = "Left out for holding totals: {}."
    REMARK = "Left out for holding a remark: {}."
    DOUBTFUL = (
        "It is not clear whether {} holds a record, or sums up the rows above. Delete it if it is a total. "
        "If it is a record, give it an id like the others', and move it higher up."
    )
    OTHER_HEADER = "Another table seems to start in {}, with its columns in another order. Put them in one order."


def without_stray_rows(table: Table, *, of_totals: bool) -> Table:
    """In a table `of_totals`, one row may well be the sum of others, and only a word such as Total sets it apart."""
    if len(table) < 2 or not table.cells:
        return table
    strays = _Judge(table, of_totals).strays()
    lines = {kind: sorted(int(table.lines[row]) for row in strays if strays[row] is kind) for kind in Stray}
    told = {kind: kind.value.format(name_rows(found)) for kind, found in lines.items() if found}
    if faults := [told[kind] for kind in (Stray.DOUBTFUL, Stray.OTHER_HEADER) if kind in told]:
        raise FaultyTableError(table.name, faults)
    if not strays:
        return table
    kept = np.delete(np.arange(len(table)), list(strays))
    return replace(table.only(kept), notes=(*table.notes, *told.values()))


class _Judge:
    def __init__(self, table: Table, of_totals: bool) -> None:
        self._records, self._of_totals = Records(table), of_totals
        self._is_our_export = table.is_our_export
        self._headings = [name_key(heading) for heading in table.headings] if table.found.header_row else []
        self._after_gap: Bools = np.diff(table.lines, prepend=table.lines[0]) > 1
        self._gaps_are_rare = self._after_gap.sum() <= max(2, len(table) // 10)
        self._found: dict[int, Stray] = {}

    def strays(self) -> dict[int, Stray]:
        records = self._records
        if self._headings:
            self._judge_top()
        footer = self._footer_start()
        unlike = np.flatnonzero(records.unlike[:footer])
        # Where many rows have no id, such as walk-ups, only those with something else in its place are judged.
        if len(unlike) > max(_FOOTER_ROWS, min(_MOST_JUDGED, records.size // 2)):
            unlike = unlike[~records.columns[records.key][unlike].text.equals("")][:_MOST_JUDGED]
        for row in (*unlike.tolist(), *range(footer, records.size)):
            if row not in self._found and (kind := self._judge(row, records.cells(row), in_footer=row >= footer)):
                self._found[row] = kind
        if not (self._of_totals or self._is_our_export):
            self._judge_last_records(footer)
        return self._found

    def _judge_top(self) -> None:
        """Survey tools put the questions' wording, and their own tags, under the columns' names."""
        records = self._records
        for row in range(min(_HEADER_ROWS, records.size - 1)):
            cells = records.cells(row)
            if cells.numbers:
                return
            filled = [text for text in cells.texts if text]
            if filled and len(cells.texts) > 1 and all(map(_UNIT.fullmatch, filled)) and row not in self._found:
                if not any(records.is_usual(at, text) for at, text in enumerate(cells.texts) if text):
                    self._found[row] = Stray.UNITS
            elif filled and all(map(_TAG.match, filled)):
                self._found |= dict.fromkeys(range(row + 1), Stray.HEADER)
            elif row == len(self._found) and self._names_columns(row, cells):
                self._found[row] = Stray.HEADER

    def _names_columns(self, row: int, cells: Cells) -> bool:
        records = self._records
        if len(cells.words) < 2 or (records.has_ids and not records.unlike[row]):
            return False
        if any((records.columns[at][row : row + 500].text.codes == 0).sum() > 1 for at in cells.words):
            return False
        odd = [at for at, text in cells.words.items() if records.has_digits(at) and not text[-1].isdigit()]
        odd = [at for at in odd if at in records.number_columns or not any(map(str.isdigit, cells.words[at]))]
        return (len(odd) > 1 and records.size > 5) or (
            records.has_ids and bool(_ABOUT_IDS.search(cells.words.get(records.key, "")))
        )

    def _footer_start(self) -> int:
        """Where the last rows that stand apart begin: by their key, by a word such as Total, or after a gap."""
        records, start = self._records, self._records.size
        first = max(1, records.size - _FOOTER_ROWS)
        if self._gaps_are_rare and (gaps := np.flatnonzero(self._after_gap[first:])).size:
            start = first + int(gaps[-1])
        while start > first and (records.unlike[start - 1] or self._has_total_word(records.cells(start - 1))):
            start -= 1
        return start

    def _judge(self, row: int, cells: Cells, *, in_footer: bool) -> Stray | None:
        records = self._records
        keys = [name_key(text) for text in cells.texts] if self._headings else []
        if keys and sum(key in self._headings for key in keys) > max(len(cells.words) / 2, min(1, len(keys) - 1)):
            in_place = all(key == self._headings[at] or key not in self._headings for at, key in enumerate(keys))
            return Stray.HEADER if in_place else Stray.OTHER_HEADER
        if self._of_totals and cells.numbers:
            return Stray.TOTAL if in_footer and self._has_total_word(cells) else None
        if records.has_ids and not records.unlike[row] and not self._has_total_word(cells):
            return self._judge_with_id(row, cells)
        if any(records.is_usual(at, text) for at, text in cells.words.items()) or len(cells.words) > 2:
            # It has a record's values, but may be one group's subtotal.
            is_subtotal = records.unlike[row] and len(cells.words) <= 2 and self._terms(row, cells, least=50) > 2
            return Stray.DOUBTFUL if is_subtotal else None
        if cells.numbers:
            return self._judge_numbers(row, cells, in_footer)
        return self._judge_words(row, cells, in_footer)

    def _judge_numbers(self, row: int, cells: Cells, in_footer: bool) -> Stray | None:
        records = self._records
        labels = [records.is_label(at, row) for at in cells.words]
        has_label, has_no_id = any(labels), records.has_ids and bool(records.unlike[row])
        is_set_off = in_footer and self._is_set_off(row)
        is_sparse = records.lacks_something(cells)
        terms = self._terms(row, cells)
        if self._has_total_word(cells) and (in_footer or terms):
            return Stray.TOTAL
        # One and two may make three by chance.
        is_sum = terms > (2 if has_label else 4) or self._terms(row, cells, least=50) > 1
        stands_apart = (
            is_set_off or (has_no_id and (in_footer or has_label)) or (terms > 2 and (is_sparse or has_label))
        )
        if is_sum and stands_apart and (all(labels) or terms > 4):
            return Stray.TOTAL
        if is_sum and terms > 2:
            return Stray.DOUBTFUL
        if not in_footer or not all(labels):
            return None
        above = np.delete(np.arange(row), [each for each in self._found if each < row])
        columns = [(records.summaries(at), cell) for at, cell in cells.numbers.items()]
        # Among walk-ups, one more row without an id means nothing.
        signs = int(has_no_id and not records.unlike[above].any()) + is_set_off + is_sparse + has_label
        if any(column.is_mean(cell, above) and (has_label or _is_precise(cell)) for column, cell in columns):
            if signs > 1 and (has_label or len(above) > 4):
                return Stray.TOTAL
            if signs and len(above) > 4:
                return Stray.DOUBTFUL
        if has_label and is_set_off and any(column.is_other_statistic(cell, above) for column, cell in columns):
            return Stray.TOTAL
        if len(above) > 2 and signs > 1 + (has_label and not (is_set_off and records.has_ids)):
            return Stray.DOUBTFUL
        return Stray.DOUBTFUL if signs and any(column.is_towering(cell, above) for column, cell in columns) else None

    def _judge_words(self, row: int, cells: Cells, in_footer: bool) -> Stray | None:
        records = self._records
        if not cells.words:
            return None
        at, text = next(iter(cells.words.items()))
        if self._has_total_word(cells) and (in_footer or len(cells.words) == 1):
            return Stray.TOTAL
        if FOOTNOTE.match(fold(text)) or (in_footer and self._is_set_off(row) and records.unlike[row]):
            return Stray.REMARK
        if sum(map(bool, cells.texts)) > 1:
            return Stray.REMARK if in_footer and at == records.key and text.endswith(":") else None
        if records.has_ids and at == records.key:
            is_a_word = in_footer and len(text) > 2 and row > 4 and records.ids_end_in_digits
            return Stray.REMARK if records.unlike[row] and (is_a_word or records.is_wordy(at, text)) else None
        is_sentence = len(text.split()) > 2 and records.is_wordy(at, text)
        return Stray.REMARK if in_footer and is_sentence and records.lacks_something(cells) else None

    def _judge_last_records(self, footer: int) -> None:
        for row in range(max(0, footer - 2), footer):
            if row not in self._found and (kind := self._judge_with_id(row, self._records.cells(row))):
                self._found[row] = kind

    def _judge_with_id(self, row: int, cells: Cells) -> Stray | None:
        """It looks like a record. But it may be a sum with an id filled down, or with the count in the id's place."""
        records = self._records
        large = {at: cell for at, cell in cells.numbers.items() if records.could_be_sum(at, row, cell)}
        if self._terms(row, replace(cells, numbers=large), least=50) <= 3:
            return None
        is_count = cells.texts[records.key] == str(row - sum(each < row for each in self._found))
        return Stray.TOTAL if is_count and records.lacks_something(cells) else Stray.DOUBTFUL

    def _terms(self, row: int, cells: Cells, least: float = 0) -> int:
        """How many numbers add up to one of this row's: all above it, those since the last stray row, or all below."""
        strays = np.fromiter(self._found, np.intp)
        since = int(strays[strays < row].max(initial=-1)) + 1
        is_at_top = row == np.count_nonzero(strays < row)
        spans = {(row + 1, self._records.size)} if is_at_top else {(0, row), (since, row)}
        return max(
            (
                self._records.summaries(at).terms_of(cell, first, last, strays)
                for at, cell in cells.numbers.items()
                if np.fmax(abs(cell.point[0]), abs(cell.comma[0])) >= least
                for first, last in spans
            ),
            default=0,
        )

    def _is_set_off(self, row: int) -> bool:
        follows_footer = self._found.get(row - 1) in (Stray.TOTAL, Stray.REMARK)
        return follows_footer or bool(self._gaps_are_rare and self._after_gap[row])

    def _has_total_word(self, cells: Cells) -> bool:
        """A word that other rows use too is a value."""
        if not 0 < len(cells.words) <= 2 or any(self._records.is_usual(*each) for each in cells.words.items()):
            return False
        return not TOTAL.isdisjoint(re.split(r"[\s:]+", fold(next(iter(cells.words.values())))))


def _is_precise(cell: Readings) -> bool:
    """Precise enough that it would hardly equal a mean by chance, as two rooms might."""
    return bool(abs(cell.either[0]) >= 50 or cell.either[0] % 1)
