"""The rows of a delimited text file."""

import csv
import io
import re
from collections.abc import Collection, Generator, Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice
from typing import BinaryIO, TextIO

from rrt_field.errors import TableError
from rrt_field.tables.cells.grid import Block
from rrt_field.tables.numbers import EXACT
from rrt_field.tables.sources.decoding import choose_decoding
from rrt_field.tables.sources.header import ROWS_SEARCHED, Header, Row, filled, find_header
from rrt_field.tables.sources.limits import LONGEST_LINE
from rrt_field.tables.sources.regular_text import CONTROLS, regular_block
from rrt_field.tables.sources.source import Request, Source

DELIMITERS = (",", ";", "\t", "|")
_SEP_LINE = re.compile(r'"?sep=(.)"?[,;\t]*\s*', re.IGNORECASE)
_CONTROL = re.compile(f"[{CONTROLS}]")
_LINES_SEARCHED = 1_000
_LETTERS_AT_ONCE = 250_000
_MOST_UNNAMED = 20  # Spreadsheets pad rows with any number of empty cells, but a few may be columns without a name.


def open_text(file: BinaryIO, request: Request) -> Source:
    decoding = choose_decoding(file, request.name, request.encoding, request.languages)
    file.seek(0)
    csv.field_size_limit(max(csv.field_size_limit(), LONGEST_LINE))
    stream = io.TextIOWrapper(file, decoding.encoding, errors="replace", newline="")
    start = list(_clean(islice(stream, _LINES_SEARCHED)))
    delimiters: tuple[str, ...] = DELIMITERS
    if start and (declared := _SEP_LINE.fullmatch(start[0])) and declared[1] not in '"\r':
        delimiters, start[0] = (declared[1],), "\n"
    trials = {each: _try(start, each, request.wanted, request.header_row) for each in request.delimiter or delimiters}
    delimiter = max(trials, key=lambda each: trials[each][0])
    header = trials[delimiter][1]
    guessed = decoding.guessed and not decoding.doubt
    width = len(header.cells) if not header.line else min(len(header.cells), header.named + _MOST_UNNAMED)
    return Source(
        header=header,
        width=width,
        rows=_rows_and_blocks(start, stream, delimiter, width, request.name),
        expected_rows=decoding.lines,
        encoding=decoding.encoding,
        delimiter=delimiter,
        doubt=decoding.doubt,
        notes=[f"The file is not UTF-8, and was read as {decoding.encoding}."] if guessed else [],
    )


def _rows_and_blocks(start: list[str], stream: TextIO, delimiter: str, width: int, name: str) -> Iterator[Row | Block]:
    """Each stretch of the file goes in bulk if it is regular, and otherwise a row at a time."""
    number = yield from _rows(start, delimiter, name, rest=stream)
    while text := stream.read(_LETTERS_AT_ONCE) + stream.readline():
        if block := regular_block(text, delimiter, width, number + 1):
            number += len(block.lines)
            yield block
        else:
            lines = list(_clean(io.StringIO(text, newline="")))
            number = yield from _rows(lines, delimiter, name, rest=stream, number=number)


def _clean(lines: Iterable[str]) -> Iterator[str]:
    for line in lines:
        yield _CONTROL.sub("", line) if "\0" in line or EXACT in line or "\x1a" in line or "\ufeff" in line else line


def _try(start: list[str], delimiter: str, wanted: Collection[str], stated: int | None) -> tuple[list[int], Header]:
    """How well a delimiter suits the first lines, and the header that it gives."""
    head: list[Row] = []
    with suppress(TableError):  # The sample may end inside a quoted cell. A real fault shows when the rows are read.
        head.extend(islice(_rows(start, delimiter, ""), max(ROWS_SEARCHED, stated or 0)))
    header = find_header(head, wanted, stated)
    width = len(header.cells)
    body = [cells for line, cells in head if line >= header.line]
    as_wide = sum(len(cells) == width for cells in body) if width > 1 else 0
    overflowing = sum(bool(filled(cells[width:])) for cells in body)
    # "1;2,5" splits evenly at either sign, but only a comma is ever part of a number.
    return [header.matches, as_wide, -overflowing, header.line > 0 or delimiter != ",", width], header


def _rows(
    lines: list[str], delimiter: str, name: str, *, rest: Iterable[str] = (), number: int = 0
) -> Generator[Row, None, int]:
    """Returns the last row's number. A row that runs on past the `lines` takes what it needs from the `rest`."""
    latest = ""

    def remembered() -> Iterator[str]:
        nonlocal latest
        for latest in chain(lines, _clean(rest)):  # noqa: UP028 - the loop keeps the line, for a second try.
            yield latest

    reader = csv.reader(remembered(), delimiter=delimiter, skipinitialspace=True, strict=True)
    while reader.line_num < len(lines):
        number += 1
        lines_before = reader.line_num
        try:
            cells = next(reader)
        except csv.Error:
            cells = _loosely(latest, delimiter) if reader.line_num == lines_before + 1 else []
            if not cells:
                raise TableError(
                    f'{name}, row {number}: a quotation mark (") opens a cell and is not closed properly. '
                    "Close it or remove it."
                ) from None
        if "".join(cells).strip():
            yield number, cells
    return number


def _loosely(line: str, delimiter: str) -> list[str]:
    """Text after a closing quote is harmless within one line. Across lines, it means that rows were swallowed."""
    with suppress(csv.Error):
        cells = next(csv.reader([line.rstrip("\r\n") + "\n"], delimiter=delimiter, skipinitialspace=True))
        if not cells[-1].endswith("\n"):
            return cells
    return []
