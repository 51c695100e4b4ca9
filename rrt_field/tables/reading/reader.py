"""The one reader of tables: a CSV or xlsx file, as people save it."""

from array import array
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from itertools import chain, islice
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

import numpy as np

from rrt_field.basics.progress import Progress, no_progress
from rrt_field.errors import TableError
from rrt_field.tables.cells.tidying import PackedColumn, tidy
from rrt_field.tables.escaping import unescape
from rrt_field.tables.numbers import EXACT
from rrt_field.tables.reading.faults import name_rows
from rrt_field.tables.reading.options import ReadOptions
from rrt_field.tables.reading.table import Table
from rrt_field.tables.sources import data_frame
from rrt_field.tables.sources.header import Row, filled, is_footer, is_units
from rrt_field.tables.sources.limits import LARGEST_FILE, check_shape, too_large
from rrt_field.tables.sources.source import Source
from rrt_field.tables.sources.text_file import open_text
from rrt_field.tables.sources.workbook import open_workbook

if TYPE_CHECKING:
    from pandas import DataFrame

_CELLS_AT_ONCE = 20_000
_FOOTER_ROWS = 20
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old .xls workbook, or has a password",
    b"%PDF": "a PDF",
    b"<stata_dta>": "a Stata file",
    b"$FL2": "an SPSS file",
    b"\x1f\x8b": "compressed",
}


def read_table(
    path: "str | PathLike[str] | DataFrame",
    options: ReadOptions | None = None,
    *,
    wanted: Collection[str] = (),
    languages: Iterable[str] = (),
    progress: Progress = no_progress,
) -> Table:
    """Read a table whole. The `wanted` columns help to find its sheet and header, and `languages` its code page."""
    options = options or ReadOptions()
    if not isinstance(path, str | PathLike):
        return _gather(data_frame.open_data_frame(path), data_frame.NAME, options, progress)
    name = str(path)
    wanted = [*wanted, *filter(None, options.columns.values())]
    try:
        with Path(path).open("rb") as file:
            if _is_workbook(file, name):
                return _gather(open_workbook(file, name, options, wanted), name, options, progress)
            return _gather(open_text(file, name, options, wanted, languages), name, options, progress)
    except OSError as error:
        advice = " If a spreadsheet has it open, close it there." if isinstance(error, PermissionError) else ""
        raise TableError(f"Could not read {name}: {error.strerror or error}.{advice}") from error


def _is_workbook(file: BinaryIO, name: str) -> bool:
    """By content, since people rename files."""
    if file.seek(0, 2) > LARGEST_FILE:
        raise too_large(name, f"the limit is {LARGEST_FILE // 10**9} GB")
    file.seek(0)
    start = file.read(16)
    file.seek(0)
    for signature, kind in _OTHER_FORMATS.items():
        if start.startswith(signature):
            raise TableError(f"{name} is {kind}. Save it as plain xlsx or CSV.")
    return start.startswith(b"PK\x03\x04")


def _gather(source: Source, name: str, options: ReadOptions, progress: Progress) -> Table:
    header, notes = source.header, source.notes
    if options.header_row and not header.line:
        raise TableError(f"{name} has nothing in row {options.header_row}, which --header-row names.")
    if not header.cells:
        raise TableError(f"{name} is empty.")
    is_text = source.sheet is None
    width = _width(header.cells, is_text) if header.line else len(header.cells)
    check_shape(name, source.expected_rows - 2 if is_text else 1, width)
    columns = [PackedColumn(escaped=is_text) for _ in range(width)]
    lines, overflowing = array("q"), list[int]()
    for batch in _batches(_body(source, notes), max(1, _CELLS_AT_ONCE // width), notes):
        rows = [row if len(row[1]) == width else _fitted(row, width, overflowing) for row in batch]
        if overflowing:
            rows = [row for row in rows if any(row[1])]
        lines.extend(line for line, _ in rows)
        for column, cells in zip(columns, zip(*(cells for _, cells in rows), strict=True), strict=bool(rows)):
            column.extend(cells)
        check_shape(name, len(lines), width)
        progress(batch[-1][0], max(source.expected_rows, batch[-1][0]))
    if overflowing and is_text:
        raise TableError(
            f"{name}, {name_rows(overflowing)}: there are more cells than the {width} that the header has. Put quotes "
            "round a cell that holds the delimiter, or give --delimiter or --header-row."
        )
    if overflowing:
        notes.append(f"Cells to the right of the last heading were left out: {name_rows(overflowing)}.")
    headings = [tidy(cell).lstrip(EXACT) for cell in header.cells[:width]]
    named, repeated = _named(map(unescape, headings) if is_text else headings, columns)
    found = replace(
        options, encoding=source.encoding, delimiter=source.delimiter, sheet=source.sheet, header_row=header.line
    )
    return Table(name, named, np.array(lines, np.intp), found, source.sheets, source.doubt, tuple(notes), repeated)


def _width(headings: list[str], is_text: bool) -> int:
    """Spreadsheets pad rows with any number of empty cells. In a text file, a few may be columns without a name."""
    named = max(position for position, heading in enumerate(headings, 1) if heading.strip())
    return min(len(headings), named + 20) if is_text else named


def _body(source: Source, notes: list[str]) -> Iterator[Row]:
    above = []
    for line, cells in source.rows:
        if line < source.header.line:
            above.append(line)
        elif line > source.header.line:
            if above:
                notes.append(f"Left out above the header: {name_rows(above)}.")
            if source.header.line and is_units(cells):
                notes.append(f"Row {line} holds units, and was left out.")
                return source.rows
            return chain([(line, cells)], source.rows)
    return source.rows


def _batches(rows: Iterator[Row], size: int, notes: list[str]) -> Iterator[list[Row]]:
    """The last rows are held back until it is known whether they are totals."""
    held = list(islice(rows, _FOOTER_ROWS))
    while more := list(islice(rows, size)):
        held += more
        yield held[:-_FOOTER_ROWS]
        del held[:-_FOOTER_ROWS]
    while len(held) > 1 and is_footer(held[-1][1], held[:-1]):
        notes.append(f"Row {held.pop()[0]} holds totals or a remark, and was left out.")
    if held:
        yield held


def _fitted(row: Row, width: int, overflowing: list[int]) -> Row:
    line, cells = row
    if filled(cells[width:]):
        overflowing.append(line)
    return line, cells[:width] + [""] * (width - len(cells))


def _named(headings: Iterable[str], columns: list[PackedColumn]) -> tuple[dict[str, PackedColumn], frozenset[str]]:
    named: dict[str, PackedColumn] = {}
    first_of: dict[str, str] = {}
    seen = Counter[str]()
    for position, (heading, column) in enumerate(zip(headings, columns, strict=True), 1):
        if heading or not column.is_empty:
            heading = " ".join(heading.split()) or f"column {position}"
            key = heading.casefold()
            first = first_of.setdefault(key, heading)
            seen[key] += 1
            while heading in named or (seen[key] > 1 and heading.casefold() == key):
                heading = f"{first} ({seen[key]})" if heading.casefold() == key else f"{heading}+"
            named[heading] = column
    return named, frozenset(first_of[key] for key, count in seen.items() if count > 1)
