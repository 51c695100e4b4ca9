"""xlsx, strict xlsx, ods and xls. The fixtures are `every_kind_of_cell`, as LibreOffice 7.4 saved it again."""

import datetime as dt
import struct
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter

from rrt_field.errors import TableError
from rrt_field.tables.reading.options import ReadOptions
from rrt_field.tables.reading.reader import read_table
from tests.tables.files import RENT_HEADER, RENT_ROWS, RENTS, ods_row, open_document, rents_in, rewritten, workbook

FIXTURES = Path(__file__).parent / "fixtures"
HEADINGS = ["id", "town", "rent", "broken", "day", "note"]


def every_kind_of_cell(path):
    with xlsxwriter.Workbook(path) as book:
        hidden, sheet = book.add_worksheet("Old"), book.add_worksheet("Data")
        sheet.activate()
        hidden.hide()
        hidden.write_row(0, 0, HEADINGS)
        hidden.write_row(1, 0, ["old"])
        sheet.merge_range(0, 0, 0, 5, "Rents")
        sheet.write_row(1, 0, HEADINGS)
        for row in range(2, 6):
            sheet.write_number(row, 0, row + 5, book.add_format({"num_format": "000"}))
            sheet.write_number(row, 2, row + 0.125, book.add_format({"num_format": "0.0"}))
            sheet.write_datetime(row, 4, dt.date(2026, 1, row), book.add_format({"num_format": "d.m.yyyy"}))
        sheet.merge_range(2, 1, 3, 1, "Benešov")
        sheet.merge_range(4, 1, 5, 1, "Žatec")
        sheet.write_formula(2, 3, "=1/0", None, "#DIV/0!")
        sheet.write(2, 5, "two  spaces\nand a line")
        sheet.write_formula(3, 5, "=2+3", None, 5)
        sheet.write_comment(2, 5, "no part of the cell")
    return path


def strict(path):
    old, new = b"http://schemas.openxmlformats.org/%b/2006/%b", b"http://purl.oclc.org/ooxml/%b/%b"
    spaces = (b"spreadsheetml", b"main"), (b"officeDocument", b"relationships")
    return rewritten(path, *((old % each, new % each) for each in spaces))


@pytest.mark.parametrize("kind", ["xlsx", "strict", "ods", "xls"])
def test_every_format_gives_the_same_cells(tmp_path, kind):
    path = FIXTURES / f"cells.{kind}" if kind in ("ods", "xls") else every_kind_of_cell(tmp_path / "cells.xlsx")
    table = read_table(strict(path) if kind == "strict" else path, wanted=HEADINGS)
    assert (table.found.sheet, table.sheets, table.lines.tolist()) == ("Data", ("Old", "Data"), [3, 4, 5, 6])
    assert table.text("id").cells() == ["007", "008", "009", "010"]
    assert table.text("town").cells() == ["Benešov", "Benešov", "Žatec", "Žatec"]
    assert table.numbers("rent").tolist() == [2.125, 3.125, 4.125, 5.125]
    assert table.text("day").cells()[0] == "2026-01-02"
    assert table.text("note").cells() == ["two  spaces\nand a line", "5", "", ""]
    with pytest.raises(TableError, match="'broken', row 3: this must be a number"):
        table.numbers("broken")
    assert read_table(path, ReadOptions(sheet="old")).text("id").cells() == ["old"]


def test_a_formula_that_was_never_calculated_is_neither_empty_nor_zero(tmp_path):
    rows = [RENT_HEADER, *RENT_ROWS[:3], ["H03", "Benešov", "=1400+0"], *RENT_ROWS[4:]]
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(tmp_path / "no result.xlsx")
    formula = '<table:table-row><table:table-cell table:formula="of:=1"/></table:table-row>'
    ods = open_document(tmp_path, ods_row("rent") + ods_row("1", repeats=3) + formula)
    for path in (tmp_path / "no result.xlsx", workbook(tmp_path, Data=rows), ods):
        with pytest.raises(TableError, match="'rent', row 5: this formula has never been calculated"):
            rents_in(path)


def test_a_formula_whose_result_is_zero_or_empty_is_read(tmp_path):
    path = workbook(tmp_path, Data=[RENT_HEADER, ["H00", "Žatec", "=1-1"], ["H01", "Žatec", '=""']])
    rewritten(path, (b' fullCalcOnLoad="1"', b""), (b'"C3"><f>""</f><v>0</v>', b'"C3" t="str"><f>""</f><v></v>'))
    assert rents_in(path)[0] == [0, None]


def test_a_style_that_the_workbook_does_not_list_is_no_damage(tmp_path):
    path = rewritten(workbook(tmp_path, Data=[RENT_HEADER, *RENT_ROWS]), (b'<c r="C2"', b'<c r="C2" s="7"'))
    assert rents_in(path)[0] == RENTS


def test_a_long_ods_sheet_is_whole_and_its_repeats_are_counted(tmp_path):
    rows = ods_row("a", "b", "c") + ods_row(("7", 3), repeats=500) + ods_row("", repeats=9) + ods_row(("7", 2), "8")
    table = read_table(open_document(tmp_path, rows + ods_row(("", 16_384), repeats=1_000_000)))
    assert table.numbers("c").tolist() == [7] * 500 + [8] and table.lines[-1] == 511


@pytest.mark.parametrize("name", ["cells.ods", "cells.xls"])
def test_a_workbook_that_was_cut_short_is_called_damaged(tmp_path, name):
    (tmp_path / name).write_bytes((FIXTURES / name).read_bytes()[:3000])
    with pytest.raises(TableError, match="damaged"):
        read_table(tmp_path / name)


def test_an_xls_file_whose_sectors_form_a_loop_is_called_damaged(tmp_path):
    content = (FIXTURES / "cells.xls").read_bytes()
    chain = content.index(struct.pack("<4i", 1, 2, 3, 4))
    (tmp_path / "t.xls").write_bytes(content[: chain + 8] + bytes(4) + content[chain + 12 :])
    with pytest.raises(TableError, match="damaged"):
        read_table(tmp_path / "t.xls")
