"""A table as read from a file: named columns of text, which can be asked for as numbers."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from itertools import islice

import numpy as np

from rrt_field.basics.arrays import Bools, Floats, Indices
from rrt_field.errors import suggest
from rrt_field.study.responses import TextColumn
from rrt_field.tables.cells.tidying import PackedColumn
from rrt_field.tables.numbers import EXACT, read_numbers
from rrt_field.tables.reading.decimal_mark import Plausible, infer_decimal_mark
from rrt_field.tables.reading.faults import Faults, FaultyTableError
from rrt_field.tables.reading.options import ReadOptions
from rrt_field.tables.words import name_key

_NAME = re.compile(r"\D{3,}")
_AMBIGUOUS = (
    "the number is ambiguous, since a comma or point before three digits may mark decimals or thousands. "
    "Say which with --decimal point or --decimal comma."
)


@dataclass(frozen=True, eq=False, repr=False)
class Table:
    """`found` is how the file was read. Its `decimal` is set only if the user gave one."""

    name: str
    cells: Mapping[str, PackedColumn]
    lines: Indices
    found: ReadOptions
    sheets: tuple[str, ...] = ()
    doubt: str | None = None
    notes: tuple[str, ...] = ()
    repeated: frozenset[str] = field(default_factory=frozenset)

    def __len__(self) -> int:
        return len(self.lines)

    @property
    def headings(self) -> tuple[str, ...]:
        return tuple(self.cells)

    def matched(self, columns: Mapping[str, str], decimal: str | None) -> "Table":
        """The same cells under other choices, which need no second reading of the file."""
        return replace(self, found=replace(self.found, columns=columns, decimal=decimal))

    def heading(self, name: str) -> str | None:
        """The heading under which the file has this column, whatever its letter case and spacing."""
        stated = {name_key(ours): theirs for ours, theirs in self.found.columns.items()}
        name = self.found.columns.get(name, stated.get(name_key(name), name))
        if name in self.cells or not name:
            return name or None
        alike = [heading for heading in self.cells if name_key(heading) == name_key(name)]
        return next(
            (heading for heading in alike if heading.casefold() == name.casefold()), alike[0] if alike else None
        )

    def require(self, names: Iterable[str]) -> None:
        faults = [self._absence(name) for name in dict.fromkeys(names) if self.heading(name) is None]
        if faults:
            raise FaultyTableError(self.name, faults + ([self.doubt] if self.doubt else []))

    def _absence(self, name: str) -> str:
        sought = self.found.columns.get(name) or name
        if not self.found.header_row:
            return f"There is no column '{sought}', as no header row was found. Add one, or give --header-row."
        # A file with no header has answers in its first row, so only a near miss is quoted.
        hint = suggest(sought, self.cells)
        advice = hint if hint.startswith("Did") else f"Row {self.found.header_row} was taken as the header."
        return f"There is no column '{sought}'. {advice} If it has another heading, give --column {name}=HEADING."

    def preview(self, heading: str, rows: int) -> list[str]:
        return [cell.lstrip(EXACT) for cell in islice(self.cells[heading], rows)]

    def text(self, name: str) -> TextColumn:
        return self.text_under(self._heading_of(name))

    def groups(self, name: str) -> TextColumn:
        """Strata or clusters. `Praha` and `PRAHA` are one, but codes such as `a1` and `A1` may well be two."""
        column, spelling = self.text(name), dict[str, str]()
        merged = TextColumn.of(
            spelling.setdefault(" ".join(label.casefold().split()), label) if _NAME.fullmatch(label) else label
            for label in column.labels
        )
        return TextColumn(merged.codes[column.codes], merged.labels)

    def text_under(self, heading: str) -> TextColumn:
        cells: Iterable[str] = self._column(heading)
        return TextColumn.of(cells if self.found.sheet is None else (cell.lstrip(EXACT) for cell in cells))

    def numbers(
        self, name: str, *, unit: str = "", plausible: Plausible | None = None, rows: Bools | None = None
    ) -> Floats:
        """NaN for a missing value. Raises `TableError` if one of these `rows` holds no number, or could hold two."""
        heading = self._heading_of(name)
        cells: Iterable[str] = self._column(heading)
        if rows is not None and not rows.all():
            cells = (cell if wanted else "" for cell, wanted in zip(cells, rows.tolist(), strict=True))
        column = TextColumn.of(cells)
        readings = read_numbers(column.labels, unit)
        faults = Faults(self.name)
        faults.add_cells(heading, self.lines, readings.unreadable[column.codes], "this must be a number, or empty.")
        values = np.where(np.isnan(readings.point), readings.comma, readings.point)
        if mark := self.found.decimal:
            other = (np.isnan(readings.under(mark)) & ~np.isnan(values))[column.codes]
            faults.add_cells(heading, self.lines, other, f"this is not a number with the decimal mark '{mark}'.")
            values = readings.under(mark)
        elif readings.ambiguous.any():
            others = [column for other, column in self.cells.items() if other != heading]
            if mark := infer_decimal_mark(column, readings, plausible, others, self.found.delimiter):
                values = np.where(readings.ambiguous, readings.under(mark), values)
            else:
                faults.add_cells(heading, self.lines, readings.ambiguous[column.codes], _AMBIGUOUS)
        faults.raise_any()
        return values[column.codes]

    def _heading_of(self, name: str) -> str:
        self.require([name])
        heading = self.heading(name) or ""
        if heading in self.repeated and name not in self.found.columns:
            message = f"Two columns are headed '{heading}'. Rename one, or choose with --column {name}=HEADING."
            raise FaultyTableError(self.name, [f"{message} The second is '{heading} (2)'."])
        return heading

    def _column(self, heading: str) -> PackedColumn:
        if self.doubt and self.cells[heading].needs_encoding:
            raise FaultyTableError(self.name, [f"Column '{heading}': {self.doubt}"])
        return self.cells[heading]
