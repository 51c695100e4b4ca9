"""The sheets of an xlsx workbook, streamed, so that memory follows the cells and not the sheet's extent."""

import io
import re
import shutil
import warnings
import zipfile
from collections.abc import Iterator
from functools import cache, partial
from typing import IO, Any, BinaryIO

from rrt_field.tables.sources.header import Row
from rrt_field.tables.sources.limits import MOST_ROWS
from rrt_field.tables.sources.sheet import Merge, Sheet, by_first_row, filled_down
from rrt_field.tables.sources.source import Request
from rrt_field.tables.sources.stored_values import UNCALCULATED, cell_text

_ESCAPED_CONTROL = re.compile(r"_x00(0[2-9A-F]|1[0-9A-F]|5F)_")
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument|drawingml)/")
_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})(\d+):[A-Z]+(\d+)""")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>/]")
_RECALCULATE = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")
_BYTES_AT_ONCE = 1_000_000


def xlsx_sheets(file: BinaryIO, request: Request) -> list[Sheet]:
    import openpyxl

    warnings.filterwarnings("ignore", module="openpyxl")  # About styles and extensions, which we do not use.
    archive = zipfile.ZipFile(file)
    if "_rels/.rels" in archive.namelist() and _STRICT.search(archive.read("_rels/.rels")):
        file = _as_transitional(archive)
        archive = zipfile.ZipFile(file)
    load = cache(partial(openpyxl.load_workbook, file, read_only=True, keep_links=False))
    is_stale = "xl/workbook.xml" in archive.namelist() and bool(_RECALCULATE.search(archive.read("xl/workbook.xml")))

    @cache
    def survey(title: str) -> tuple[list[Merge], bool]:
        with archive.open(load(data_only=True)[title]._worksheet_path) as part:
            return _merges_and_formulas(part)

    def rows(title: str) -> Iterator[Row]:
        merges, has_formulas = survey(title)
        written = load(data_only=False)[title] if has_formulas else None
        return filled_down(_rows(load(data_only=True)[title], written, is_stale), by_first_row(merges))

    return [
        Sheet(sheet.title, sheet.sheet_state == "visible", sheet.max_row or 0, partial(rows, sheet.title))
        for sheet in load(data_only=True).worksheets
    ]


def _as_transitional(strict: zipfile.ZipFile) -> BinaryIO:
    """For cells, the strict format differs only in the namespaces that each part declares at its start."""
    copy = io.BytesIO()
    with zipfile.ZipFile(copy, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name in dict.fromkeys(strict.namelist()):
            with strict.open(name) as source, archive.open(name, "w") as target:
                target.write(_STRICT.sub(rb"http://schemas.openxmlformats.org/\1/2006/", source.read(_BYTES_AT_ONCE)))
                shutil.copyfileobj(source, target)
    return copy


def _merges_and_formulas(part: IO[bytes]) -> tuple[list[Merge], bool]:
    """Merges come after the cells, so openpyxl cannot tell of them while it streams."""
    from openpyxl.utils import column_index_from_string

    merges, has_formulas, text = set(), False, b""
    while more := part.read(_BYTES_AT_ONCE):
        text = text[-100:] + more
        has_formulas = has_formulas or bool(_FORMULA.search(text))
        merges.update(_MERGE.findall(text))
    # One that was cut short at the end of a read is found again whole, and sorts later.
    found = (Merge(int(first), int(last), column_index_from_string(at.decode()) - 1) for at, first, last in merges)
    return sorted(found), has_formulas


def _rows(sheet: Any, written: Any, is_stale: bool) -> Iterator[Row]:
    """`written` is the same sheet with its formulas in place of their results, if it has any."""
    sheet.reset_dimensions()  # Programs state a wrong extent, which would cut rows off or pad them without end.
    if written is not None:
        written.reset_dimensions()
        as_written = written.iter_rows()
    for number, row in enumerate(sheet.iter_rows(), 1):
        formulas = next(as_written) if written is not None else ()
        if row or number > MOST_ROWS:
            cells = ["" if cell.value is None else _text(cell) for cell in row]
            for at, cell in enumerate(formulas):
                if cell.data_type == "f" and _is_uncalculated(row[at], is_stale):
                    cells[at] = UNCALCULATED
            yield number, cells


def _is_uncalculated(result: Any, is_stale: bool) -> bool:
    """Programs that cannot calculate store nothing, or else 0 and a request to calculate on opening."""
    return bool(result.data_type == "n" and (result.value is None or (is_stale and result.value == 0)))


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, str) and "_x00" in value:
        return _ESCAPED_CONTROL.sub(lambda code: chr(int(code[1], 16)), value)
    try:
        return cell_text(value, cell.number_format if isinstance(value, int | float) else "")
    except IndexError:  # Its style is not among the workbook's.
        return cell_text(value)
