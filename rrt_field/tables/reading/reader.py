"""The one reader of tables: a text file, a workbook, a Stata or SPSS file, or a DataFrame, as people keep them."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from rrt_field.basics.progress import Progress, no_progress
from rrt_field.errors import TableError
from rrt_field.tables.cells.column import Column
from rrt_field.tables.cells.grid import MOST_BYTES, Block, Grid
from rrt_field.tables.cells.tidying import tidy
from rrt_field.tables.escaping import unescape
from rrt_field.tables.numbers import EXACT
from rrt_field.tables.reading.faults import name_rows
from rrt_field.tables.reading.options import ReadOptions
from rrt_field.tables.reading.stray_rows import without_stray_rows
from rrt_field.tables.reading.table import Table
from rrt_field.tables.sources import data_frame
from rrt_field.tables.sources.header import Row, filled
from rrt_field.tables.sources.kinds import open_file
from rrt_field.tables.sources.limits import check_shape, too_large
from rrt_field.tables.sources.source import Request, Source

if TYPE_CHECKING:
    from pandas import DataFrame

_CELLS_AT_ONCE = 20_000


def read_table(
    path: "str | PathLike[str] | DataFrame",
    options: ReadOptions | None = None,
    *,
    wanted: Collection[str] = (),
    languages: Iterable[str] = (),
    of_totals: bool = False,
    progress: Progress = no_progress,
) -> Table:
    """Read a table whole. The `wanted` columns help to find its sheet and header, and `languages` its code page.

    Rows that sum up others are left out, unless the table is itself one `of_totals`.
    """
    options = options or ReadOptions()
    if not isinstance(path, str | PathLike):
        table = _gather(data_frame.open_data_frame(path), data_frame.NAME, options, progress)
        return without_stray_rows(table, of_totals=of_totals)
    request = Request(
        name=str(path),
        wanted=[*wanted, *filter(None, options.columns.values())],
        languages=tuple(languages),
        encoding=options.encoding,
        delimiter=options.delimiter,
        sheet=options.sheet,
        header_row=options.header_row,
    )
    try:
        with Path(path).open("rb") as file:
            table = _gather(open_file(file, request), request.name, options, progress)
    except OSError as error:
        advice = " If a spreadsheet has it open, close it there." if isinstance(error, PermissionError) else ""
        raise TableError(f"Could not read {path}: {error.strerror or error}.{advice}") from error
    return without_stray_rows(table, of_totals=of_totals)


def _gather(source: Source, name: str, options: ReadOptions, progress: Progress) -> Table:
    header, notes, width, is_text = source.header, source.notes, source.width, source.delimiter is not None
    if options.header_row and not header.line:
        raise TableError(f"{name} has nothing in row {options.header_row}, which --header-row names.")
    if not header.cells:
        raise TableError(f"{name} is empty.")
    check_shape(name, source.expected_rows - 2 if is_text else 1, width)
    grid, above, overflowing = Grid(width), list[int](), list[int]()
    for block in _blocks(source, above, overflowing):
        check_shape(name, len(grid) + len(block.lines), width)
        if grid.size + len(block.data) > MOST_BYTES:
            raise too_large(name, f"its cells take over {MOST_BYTES // 10**9} GB as UTF-8")
        grid.add(block)
        progress(last := int(block.lines[-1]), max(source.expected_rows, last))
    grid.close()
    if overflowing and is_text:
        raise TableError(
            f"{name}, {name_rows(overflowing)}: there are more cells than the {width} that the header has. Put quotes "
            "round a cell that holds the delimiter, or give --delimiter or --header-row."
        )
    if above:
        notes.append(f"Left out above the header: {name_rows(above)}.")
    if overflowing:
        notes.append(f"Cells to the right of the last heading were left out: {name_rows(overflowing)}.")
    headings = [tidy(cell).lstrip(EXACT) for cell in header.cells[:width]]
    columns = [Column(grid, position, is_text) for position in range(width)]
    named, repeated = _named(map(unescape, headings) if is_text else headings, columns)
    found = replace(
        options, encoding=source.encoding, delimiter=source.delimiter, sheet=source.sheet, header_row=header.line
    )
    codes = {heading: source.codes[each.position] for heading, each in named.items() if each.position in source.codes}
    return Table(name, named, grid.lines, found, source.sheets, source.doubt, tuple(notes), repeated, codes)


def _blocks(source: Source, above: list[int], overflowing: list[int]) -> Iterator[Block]:
    """What lies below the header. The numbers of the rows `above` it, and of wider ones, are added to the lists."""
    waiting: list[Row] = []
    for row in source.rows:
        if waiting and (isinstance(row, Block) or len(waiting) * source.width >= _CELLS_AT_ONCE):
            yield _block_of(waiting)
            waiting = []
        if isinstance(row, Block):
            yield row
        elif row[0] < source.header.line:
            above.append(row[0])
        elif row[0] > source.header.line:
            line, cells = row
            if len(cells) != source.width:
                if filled(cells[source.width :]):
                    overflowing.append(line)
                cells = cells[: source.width] + [""] * (source.width - len(cells))
            if any(cells):
                waiting.append((line, cells))
    if waiting:
        yield _block_of(waiting)


def _block_of(rows: list[Row]) -> Block:
    return Block.of((cells for _, cells in rows), (line for line, _ in rows))


def _named(headings: Iterable[str], columns: list[Column]) -> tuple[dict[str, Column], frozenset[str]]:
    named: dict[str, Column] = {}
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
