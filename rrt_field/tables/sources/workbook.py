"""The rows of an xlsx workbook, streamed, so that memory follows the cells and not the sheet's extent."""

import datetime as dt
import re
import warnings
import zipfile
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from itertools import islice
from typing import Any, BinaryIO

from rrt_field.basics.settings import LARGEST_NUMBER
from rrt_field.errors import RrtFieldError, TableError, suggest
from rrt_field.tables.numbers import EXACT
from rrt_field.tables.reading.options import ReadOptions
from rrt_field.tables.sources.header import ROWS_SEARCHED, Row, filled, find_header
from rrt_field.tables.sources.limits import (
    LARGEST_FILE,
    MOST_CELLS,
    MOST_EXPANSION,
    MOST_ROWS,
    SMALL_WORKBOOK,
    check_shape,
    too_large,
)
from rrt_field.tables.sources.source import Source
from rrt_field.tables.words import fold

_ESCAPED_CONTROL = re.compile(r"_x00(0[2-9A-F]|1[0-9A-F]|5F)_")
_PADDED = re.compile(r"0[0\\ -]*0")


def open_workbook(file: BinaryIO, name: str, options: ReadOptions, wanted: Collection[str]) -> Source:
    import openpyxl

    warnings.filterwarnings("ignore", module="openpyxl")  # About styles and extensions, which we do not use.
    with _reading(name):
        allowance = _check_expansion(file, name)
        book = openpyxl.load_workbook(file, read_only=True, data_only=True, keep_links=False)
        sheets = {sheet.title: sheet for sheet in book.worksheets}
        extents = {title: sheet.max_row or 0 for title, sheet in sheets.items()}
    searched = max(ROWS_SEARCHED, options.header_row or 0)
    heads = {
        title: list(islice(_rows(sheets[title], name, allowance), searched))
        for title in _candidates(sheets, options.sheet, name)
    }
    headers = {title: find_header(head, wanted, options.header_row) for title, head in heads.items()}
    title = max(heads, key=lambda each: (headers[each].matches, sum(len(filled(cells)) for _, cells in heads[each])))
    alike = [each for each, header in headers.items() if header.matches == headers[title].matches]
    twins = [each for each in alike if len(filled(headers[each].cells)) >= len(filled(headers[title].cells))]
    if headers[title].matches and len(twins) > 1:
        raise SheetNeededError(name, twins)
    return Source(
        header=headers[title],
        rows=_rows(sheets[title], name, allowance),
        expected_rows=extents[title],
        sheet=title,
        sheets=tuple(sheets),
        notes=[f"The sheet '{title}' was read."] if sum(bool(heads[each]) for each in alike) > 1 else [],
    )


class SheetNeededError(TableError):
    def __init__(self, name: str, sheets: list[str]) -> None:
        super().__init__(f"{name} has several sheets that fit: {', '.join(sheets)}. Choose one with --sheet.")
        self.sheets = tuple(sheets)


@contextmanager
def _reading(name: str) -> Iterator[None]:
    try:
        yield
    except RrtFieldError:
        raise
    except Exception:  # openpyxl lets through whatever its zip and XML parsers raise, and that may quote a cell.
        raise TableError(f"{name} is damaged, or is not an xlsx workbook. Save it again as xlsx or CSV.") from None


def _check_expansion(file: BinaryIO, name: str) -> int:
    """How much text the cells may hold. zipfile never unpacks more than a part declares, so the sizes cannot lie."""
    with zipfile.ZipFile(file) as archive:
        unpacked = sum(part.file_size for part in archive.infolist())
    allowance = min(LARGEST_FILE, max(SMALL_WORKBOOK, MOST_EXPANSION * file.seek(0, 2)))
    if unpacked > allowance:
        raise too_large(name, f"it unpacks to {unpacked // 10**6:,} MB, and its limit is {allowance // 10**6:,} MB")
    return allowance


def _candidates(sheets: dict[str, Any], stated: str | None, name: str) -> list[str]:
    if not sheets:
        raise TableError(f"{name} has no sheet that can be read. Save it again as an ordinary xlsx workbook, or CSV.")
    if stated is None:
        return [title for title, sheet in sheets.items() if sheet.sheet_state == "visible"] or list(sheets)
    if found := [title for title in sheets if fold(title) == fold(stated)]:
        return [stated] if stated in sheets else found[:1]
    raise TableError(f"{name} has no sheet '{stated}'. {suggest(stated, sheets)}")


def _rows(sheet: Any, name: str, allowance: int) -> Iterator[Row]:
    sheet.reset_dimensions()  # Programs state a wrong extent, which would cut rows off or pad them without end.
    rows = ((number, row) for number, row in enumerate(sheet.iter_rows(), 1) if row or number > MOST_ROWS)
    cells_left = min(MOST_CELLS, allowance)
    while True:
        with _reading(name):
            batch = []
            for number, row in islice(rows, 200):
                check_shape(name, number)
                cells = [_text(cell) for cell in row]
                # One shared string, or one far column, can be repeated at almost no cost in the file.
                cells_left, allowance = cells_left - len(cells), allowance - sum(map(len, cells))
                if min(cells_left, allowance) < 0:
                    raise too_large(name, f"its cells expand to over {MOST_EXPANSION} times the size of the file")
                batch.append((number, cells))
        if not batch:
            return
        yield from (row for row in batch if "".join(row[1]).strip())


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, str):
        return _ESCAPED_CONTROL.sub(lambda code: chr(int(code[1], 16)), value) if "_x00" in value else value
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return _number_text(value, cell.number_format)
    if isinstance(value, dt.datetime) and value.time() == dt.time():
        return value.date().isoformat()
    return str(value)


def _number_text(value: float, shown_as: str) -> str:
    if value % 1:
        return f"{EXACT}{value!r}"
    if isinstance(value, float) and abs(value) >= LARGEST_NUMBER:
        return f"{value:.14E}"  # Its later digits are lost, and must not be made up.
    digits = str(int(value))
    if value >= 0 and _PADDED.fullmatch(shown_as):  # The id 7 in the format 000 is what its owner knows as 007.
        return digits.zfill(shown_as.count("0"))
    return digits
