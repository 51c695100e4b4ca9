"""Find the table among a workbook's sheets, whatever its format."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import islice
from typing import BinaryIO

from rrt_field.errors import RrtFieldError, TableError, suggest
from rrt_field.tables.sources.header import ROWS_SEARCHED, Row, filled, find_header
from rrt_field.tables.sources.limits import allowance_for
from rrt_field.tables.sources.sheet import Budget, Sheet
from rrt_field.tables.sources.source import Request, Source
from rrt_field.tables.words import fold

_ROWS_AT_ONCE = 200


class SheetNeededError(TableError):
    def __init__(self, name: str, sheets: list[str]) -> None:
        super().__init__(f"{name} has several sheets that fit: {', '.join(sheets)}. Choose one with --sheet.")
        self.sheets = tuple(sheets)


def open_workbook(file: BinaryIO, request: Request, sheets_of: Callable[[BinaryIO, Request], list[Sheet]]) -> Source:
    name, allowance = request.name, allowance_for(file)
    with _reading(name):
        sheets = {sheet.title: sheet for sheet in sheets_of(file, request)}
    searched, for_heads = max(ROWS_SEARCHED, request.header_row or 0), Budget(name, allowance)
    heads = {
        title: list(islice(_rows(sheets[title], name, for_heads, searched), searched))
        for title in _candidates(sheets, request.sheet, name)
    }
    headers = {title: find_header(head, request.wanted, request.header_row) for title, head in heads.items()}
    title = max(heads, key=lambda each: (headers[each].matches, sum(len(filled(cells)) for _, cells in heads[each])))
    alike = [each for each, header in headers.items() if header.matches == headers[title].matches]
    twins = [each for each in alike if len(filled(headers[each].cells)) >= len(filled(headers[title].cells))]
    if headers[title].matches and len(twins) > 1:
        raise SheetNeededError(name, twins)
    return Source(
        header=headers[title],
        width=headers[title].named,
        rows=_rows(sheets[title], name, Budget(name, allowance), _ROWS_AT_ONCE),
        expected_rows=sheets[title].extent,
        sheet=title,
        sheets=tuple(sheets),
        notes=[f"The sheet '{title}' was read."] if sum(bool(heads[each]) for each in alike) > 1 else [],
    )


@contextmanager
def _reading(name: str) -> Iterator[None]:
    try:
        yield
    except RrtFieldError:
        raise
    except Exception:  # The libraries let through whatever their parsers raise, and that may quote a cell.
        raise TableError(f"{name} is a damaged workbook. Save it again as xlsx or CSV.") from None


def _candidates(sheets: dict[str, Sheet], stated: str | None, name: str) -> list[str]:
    if not sheets:
        raise TableError(f"{name} has no sheet that can be read. Save it again as an ordinary xlsx workbook, or CSV.")
    if stated is None:
        return [title for title, sheet in sheets.items() if sheet.visible] or list(sheets)
    if found := [title for title in sheets if fold(title) == fold(stated)]:
        return [stated] if stated in sheets else found[:1]
    raise TableError(f"{name} has no sheet '{stated}'. {suggest(stated, sheets)}")


def _rows(sheet: Sheet, name: str, budget: Budget, at_once: int) -> Iterator[Row]:
    with _reading(name):
        rows = budget.within(sheet.rows())
    while True:
        with _reading(name):
            batch = list(islice(rows, at_once))
        if not batch:
            return
        yield from (row for row in batch if "".join(row[1]).strip())
