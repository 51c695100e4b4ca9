"""The sheets of an OpenDocument workbook, streamed.

No library serves: calamine reads an error as an empty cell, knows no merged cells, and holds a sheet's whole extent.
"""

import datetime as dt
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import groupby, islice
from typing import BinaryIO
from xml.etree.ElementTree import Element, iterparse

from rrt_field.errors import TableError
from rrt_field.tables.sources.header import Row
from rrt_field.tables.sources.limits import allowance_for
from rrt_field.tables.sources.sheet import WIDEST_SHEET, Budget, Merge, Sheet, filled_down
from rrt_field.tables.sources.source import Request
from rrt_field.tables.sources.stored_values import UNCALCULATED, cell_text

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{part}:1.0}}" for part in ("office", "table", "text", "style")
)
_ROWS_REMEMBERED = 200
_SHEET_DEPTH = 3  # Inside the document, its body and the spreadsheet.


@dataclass(eq=False)
class _Tab:
    position: int
    title: str
    visible: bool
    merges: dict[int, list[Merge]] = field(default_factory=dict)


def ods_sheets(file: BinaryIO, request: Request) -> list[Sheet]:
    """All sheets are in one part. So one pass lists them and keeps their first rows, and a long one takes another."""
    archive, allowance = zipfile.ZipFile(file), allowance_for(file)
    if b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise TableError(f"{request.name} has a password. Save a copy without one.")

    def tabs() -> Iterator[tuple[_Tab, Iterator[Row]]]:
        budget = Budget(request.name, allowance)
        for tab, found in groupby(_content(archive, budget), key=lambda each: each[0]):
            rows = budget.within(row for _, row in found if row)
            yield tab, filled_down(rows, partial(_merges_from, tab))

    def rows_of(position: int, head: list[Row]) -> Iterator[Row]:
        yield from head
        if len(head) == _ROWS_REMEMBERED:
            for tab, rows in tabs():
                if tab.position == position:
                    yield from islice(rows, _ROWS_REMEMBERED, None)
                    return

    sheets = []
    for tab, rows in tabs():
        head = list(islice(rows, _ROWS_REMEMBERED))
        extent = max((number for number, _ in rows), default=len(head))
        sheets.append(Sheet(tab.title, tab.visible, extent, partial(rows_of, tab.position, head)))
    return sheets


def _merges_from(tab: _Tab, number: int) -> list[Merge]:
    return tab.merges.pop(number, [])


def _content(archive: zipfile.ZipFile, budget: Budget) -> Iterator[tuple[_Tab, Row | None]]:
    """Each sheet comes first with None, and then with each row that is not empty."""
    hidden, parents, tab, number = set[str | None](), list[Element](), _Tab(-1, "", False), 0
    with archive.open("content.xml") as part:
        for event, element in iterparse(part, ("start", "end")):
            if event == "start":
                if element.tag == f"{_TABLE}table" and len(parents) == _SHEET_DEPTH:
                    visible = element.get(f"{_TABLE}style-name") not in hidden
                    tab, number = _Tab(tab.position + 1, element.get(f"{_TABLE}name", ""), visible), 0
                    yield tab, None
                parents.append(element)
                continue
            parents.pop()
            if element.tag == f"{_STYLE}style":
                if any(each.get(f"{_TABLE}display") == "false" for each in element):
                    hidden.add(element.get(f"{_STYLE}name"))
            elif element.tag == f"{_TABLE}table-row":
                repeats = _count(element, f"{_TABLE}number-rows-repeated")
                # Deeper down are the copies of linked data, and the tables of charts.
                if not any(each.tag == f"{_TABLE}table" for each in parents[_SHEET_DEPTH + 1 :]):
                    cells = _cells(element, number + 1, tab, budget)
                    yield from ((tab, (number + each, cells)) for each in range(1, repeats + 1 if cells else 0))
                    number += repeats
                parents[-1].remove(element)


def _cells(row: Element, number: int, tab: _Tab, budget: Budget) -> list[str]:
    cells, column = list[str](), 0
    for cell in row:
        repeats = _count(cell, f"{_TABLE}number-columns-repeated")
        if cell.tag == f"{_TABLE}table-cell" and (text := _text(cell, budget)):
            if column + repeats > WIDEST_SHEET:
                raise ValueError("No sheet is so wide.")
            cells += [""] * (column - len(cells)) + [text] * repeats
            if (spanned := _count(cell, f"{_TABLE}number-rows-spanned")) > 1:
                tab.merges.setdefault(number, []).append(Merge(number, number + spanned - 1, column))
        column += repeats
    return cells


def _count(element: Element, attribute: str) -> int:
    return max(1, int(element.get(attribute, 1)))


def _text(cell: Element, budget: Budget) -> str:
    kind = cell.get(f"{_OFFICE}value-type")
    shown = "\n".join(_letters(line, budget) for line in cell if line.tag in (f"{_TEXT}p", f"{_TEXT}h"))
    if kind in ("float", "percentage", "currency") and (stored := cell.get(f"{_OFFICE}value")):
        if shown.startswith(("#", "Err:")) and shown.strip("#"):  # Older programs store an error as the number 0.
            return shown
        is_padded = shown.isascii() and shown.isdigit() and shown.lstrip("0") == stored
        return shown if is_padded else cell_text(float(stored))
    if kind == "boolean":
        return cell.get(f"{_OFFICE}boolean-value", shown)
    if kind == "date" and (moment := cell.get(f"{_OFFICE}date-value", ""))[:1].isdigit():
        return cell_text(dt.datetime.fromisoformat(moment))
    if kind is None and cell.get(f"{_TABLE}formula") and cell.find(f"{_TEXT}p") is None:
        return UNCALCULATED
    return cell_text(cell.get(f"{_OFFICE}string-value") or shown)


def _letters(element: Element, budget: Budget) -> str:
    if element.tag == f"{_TEXT}s":
        budget.spend(0, spaces := _count(element, f"{_TEXT}c"))
        return " " * spaces
    own = {f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}.get(element.tag, element.text or "")
    return own + "".join(_letters(inner, budget) + (inner.tail or "") for inner in element)
