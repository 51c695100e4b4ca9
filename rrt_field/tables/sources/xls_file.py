"""The sheets of an Excel 97–2003 workbook."""

import io
from collections.abc import Iterator
from functools import partial
from typing import Any, BinaryIO

from rrt_field.errors import TableError
from rrt_field.tables.sources.header import Row
from rrt_field.tables.sources.sheet import Merge, Sheet, by_first_row, filled_down
from rrt_field.tables.sources.source import Request
from rrt_field.tables.sources.stored_values import cell_text


def xls_sheets(file: BinaryIO, request: Request) -> list[Sheet]:
    import xlrd

    file.seek(0)
    content = file.read()
    _refuse_loops(content)
    try:
        book = xlrd.open_workbook(
            file_contents=content,
            logfile=io.StringIO(),
            formatting_info=True,
            ragged_rows=True,
            on_demand=True,
            encoding_override=request.encoding,
        )
    except xlrd.XLRDError as error:
        # An xlsx workbook with a password is wrapped in this older container.
        if "encrypted" in str(error) or "EncryptedPackage".encode("utf-16-le") in content:
            raise TableError(f"{request.name} has a password. Save a copy without one.") from None
        if "find workbook" in str(error):
            raise TableError(f"{request.name} is an Office document, but not a workbook.") from None
        raise
    return [
        Sheet(title, not book._sheet_visibility[at], 0, partial(_rows, book, at))
        for at, title in enumerate(book.sheet_names())
    ]


def _refuse_loops(content: bytes) -> None:
    """A small workbook lies in a chain of short sectors, which xlrd follows without end if damage has closed it."""
    from xlrd.compdoc import CompDoc

    container = CompDoc(content, logfile=io.StringIO())
    for entry in container.dirlist[1:]:
        sector, seen = entry.first_SID, set[int]()
        while 0 < entry.tot_size < container.min_size_std_stream and 0 <= sector < len(container.SSAT):
            if sector in seen:
                raise ValueError("The sectors form a loop.")
            seen.add(sector)
            sector = container.SSAT[sector]


def _rows(book: Any, position: int) -> Iterator[Row]:
    sheet = book.sheet_by_index(position)
    book.unload_sheet(position)  # Only one sheet is in memory at a time.
    merges = (Merge(first + 1, last, column) for first, last, column, _ in sheet.merged_cells)
    rows = ((at + 1, [_text(book, cell) for cell in sheet.row(at)]) for at in range(sheet.nrows) if sheet.row_len(at))
    return filled_down(rows, by_first_row(merges))


def _text(book: Any, cell: Any) -> str:
    import xlrd

    match cell.ctype:
        case xlrd.XL_CELL_NUMBER:
            style = book.format_map.get(book.xf_list[cell.xf_index].format_key) if book.xf_list else None
            return cell_text(cell.value, (style and style.format_str) or "")
        case xlrd.XL_CELL_DATE if 0 <= cell.value < 2_958_466:  # Up to the year 9999.
            moment = xlrd.xldate_as_datetime(cell.value, book.datemode)
            return cell_text(moment if cell.value >= 1 else moment.time())
        case xlrd.XL_CELL_BOOLEAN:
            return cell_text(bool(cell.value))
        case xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
    return cell_text(cell.value)
