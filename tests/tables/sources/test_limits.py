"""What is too large is refused before it takes the memory."""

import tracemalloc

import pytest
import xlsxwriter

from rrt_field.errors import CancelledError, TableError
from rrt_field.tables.reading.reader import read_table
from rrt_field.tables.sources.limits import LARGEST_FILE, LONGEST_LINE, MOST_COLUMNS, MOST_ROWS
from tests.tables.files import ods_row, open_document, rewritten, saved, workbook


def refuse_unread(path, cause):
    def fail(done, total):
        raise AssertionError("Rows were read")

    with pytest.raises(TableError, match=cause):
        read_table(path, progress=fail)


def test_too_many_rows_columns_or_bytes_are_refused_at_once(tmp_path):
    refuse_unread(saved(tmp_path, "a\n" + "1\n" * (MOST_ROWS + 1)), "5,000,000 rows")
    refuse_unread(saved(tmp_path, ",".join(f"c{n}" for n in range(MOST_COLUMNS + 1))), "4,000 columns")
    refuse_unread(saved(tmp_path, ",".join(f"c{n}" for n in range(1000)) + "\n1" * 300_000), "cells")
    refuse_unread(saved(tmp_path, "a" * 2 * LONGEST_LINE), "a row may have")
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(LARGEST_FILE + 1)
    refuse_unread(tmp_path / "huge.csv", "2 GB")
    (tmp_path / "huge.csv").unlink()


def test_a_tiny_workbook_that_unpacks_hugely_is_refused_at_once(tmp_path):
    path = rewritten(workbook(tmp_path, Data=[["a"]]), (b"</sheetData>", b"<row/>" * 5_000_000 + b"</sheetData>"))
    assert path.stat().st_size < 100_000
    refuse_unread(path, "unpacks to 30 MB")


@pytest.mark.parametrize("quote", ["", '"'])
def test_a_row_of_five_megabytes_is_named(tmp_path, quote):
    refuse_unread(saved(tmp_path, f"a,b\n1,2\n3,{quote}{'x' * 5_000_000}{quote}\n4,5\n"), "4 MB, and row 3 has more")


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        (ods_row(("x", 4000), repeats=10**9), "expand"),
        (ods_row("", repeats=10**9) + ods_row("x"), "5,000,000 rows"),
        (ods_row('<text:s text:c="9000000000"/>'), "expand"),
        (ods_row(("x", 10**9)), "damaged"),
        (ods_row(("x", MOST_COLUMNS + 1)), "4,000 columns"),
        (" " * 30_000_000, "unpacks to 30 MB"),
    ],
    ids=range(6),
)
def test_an_ods_file_cannot_repeat_itself_past_the_limits(tmp_path, rows, cause):
    refuse_unread(open_document(tmp_path, rows), cause)


def test_one_long_text_in_many_cells_is_refused(tmp_path):
    with pytest.raises(TableError, match="expand"):
        read_table(workbook(tmp_path, Data=[["a"], *[["x" * 32_000]] * 2_000]))


def test_a_far_column_in_every_row_is_refused(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "t.xlsx") as book:
        book.add_worksheet().write_column(0, 16_383, ["x"] * 2_000)
    with pytest.raises(TableError, match="too large"):
        read_table(tmp_path / "t.xlsx")


def test_a_row_number_beyond_any_sheet_is_refused(tmp_path):
    path = rewritten(workbook(tmp_path, Data=[["a"], [1]]), (b'<row r="2"', b'<row r="2000000000"'))
    with pytest.raises(TableError, match="too large"):
        read_table(path)


def test_one_far_away_cell_costs_no_memory_and_is_left_out(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "t.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, ["pay", 5, 6])
        sheet.write(100_000, 16_383, "oops")
    read_table(workbook(tmp_path, Data=[["so that importing openpyxl is not measured"]]))
    tracemalloc.start()
    table = read_table(tmp_path / "t.xlsx")
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert table.numbers("pay").tolist() == [5, 6] and "row 100001" in table.notes[0]
    assert peak < 20_000_000


def test_a_wrong_stated_extent_cuts_nothing_off(tmp_path):
    path = rewritten(workbook(tmp_path, Data=[["a", "b"], [1, 2], [3, 4]]), (b'ref="A1:B3"', b'ref="A1"'))
    assert read_table(path).numbers("b").tolist() == [2, 4]


def test_a_long_table_is_whole_and_can_be_cancelled(tmp_path):
    def cancel(done, total):
        raise CancelledError

    path = saved(tmp_path, "a,b\n" + "".join(f"{n},x\n" for n in range(30_000)))
    assert read_table(path).numbers("a").tolist() == list(range(30_000))
    with pytest.raises(CancelledError):
        read_table(path, progress=cancel)
