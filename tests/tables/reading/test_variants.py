"""A file as people save it gives the same result as a clean one."""

import csv
import unicodedata

import pytest
import xlsxwriter

from rrt_field.errors import TableError
from rrt_field.tables.inputs.responses import read_responses
from rrt_field.tables.reading.reader import read_table
from tests.tables.files import CONTENT, HEADER, ROWS, STUDY, as_text, changed, content_of, saved, workbook

CLEAN = as_text()
CZECH = changed(
    weight=["1.250,5", "12,25", "900", "900"],
    income=["Ano", "", "NE", "ano"],
    income_threshold=["7.520", "48.550", "16.820", "26.820"],
    balance=["1\xa0234,50 CZK", "20,-", "−15 000", ""],
)
LAYOUTS = {
    "title rows": [["Wages, 2026"], [], HEADER, *ROWS],
    "details above": [["Exported:", "2026-03-01"], ["Question:", "income"], HEADER, *ROWS],
    "group names above": [["Sample", "", "", "Answers"], HEADER, *ROWS],
    "units below": [HEADER, ["", "", "-", "", "(CZK)", "", "[CZK]"], *ROWS],
    "empty rows": [HEADER, ROWS[0], [], [" "], [""] * 7, *ROWS[1:], [""] * 7],
    "totals and a remark": [HEADER, *ROWS, ["Celkem", "", "3062.75", "", "", "", "-13745.5"], ["Source: us"]],
    "offset": [[], *(["", *row] for row in (HEADER, *ROWS))],
    "columns reversed": [row[::-1] for row in (HEADER, *ROWS)],
    "headings as words": [[f" {name.replace('_', ' ').title()} " for name in HEADER], *ROWS],
    "stray spaces": [[f" {cell}\xa0" for cell in row] for row in (HEADER, *ROWS)],
    "no-break space in a name": changed(region=["Plzeňský\xa0kraj", "Středočeský", "Praha", "Praha"]),
    "a stratum in two letter cases": changed(region=["Plzeňský kraj", "Středočeský", "Praha", "PRAHA"]),
    "accents apart": [[unicodedata.normalize("NFD", cell) for cell in row] for row in (HEADER, *ROWS)],
    "Czech": CZECH,
    "Spanish": changed(income=["Sí", "NA", "No", "SI"], income_asked=["Below", "At least", "AT_LEAST", "lower than"]),
    "Arabic": changed(
        income=["نعم", "", "لا", "\u200fنعم"],
        weight=["١٬٢٥٠٫٥", "۱۲٫۲۵", "٩٠٠", "９００"],
        income_threshold=["٧٥٢٠", "٤٨٥٥٠", "١٦٬٨٢٠", "٢٦٨٢٠"],
    ),
    "coded": changed(income=["1", "declined", "0.0", "TRUE"], balance=["1.2345e3", "20.0", "(15,000)", "n/a"]),
    "thousands commas": changed(
        weight=["1,250.5", "12.25", "900", "900"],
        income_threshold=["7,520", "48,550", "16,820", "26,820"],
        balance=["1'234.5", "+20", "15,000-", ""],
    ),
}
TEXTS = {
    "clean": CLEAN,
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1250")},
    "Windows line ends": CLEAN.replace("\n", "\r\n"),
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.rstrip(),
    "semicolons": as_text(delimiter=";"),
    "bars": as_text(delimiter="|"),
    "Unicode Text": as_text(delimiter="\t").encode("utf-16"),
    "Czech Excel": as_text([["Šetření"], *CZECH], delimiter=";").replace("−", "-").encode("cp1250"),
    "sep line": "sep=^\n" + as_text(delimiter="^"),
    "all quoted": as_text(quoting=csv.QUOTE_ALL),
    "spaces round quotes": as_text(quoting=csv.QUOTE_ALL).replace('","', '" , "'),
    "trailing delimiter": CLEAN.replace("\n", ",\n"),
    "last cell left off": CLEAN.replace(",\n", "\n"),
    "ids as formulas": CLEAN.replace("007", '="007"'),
    "NULs": CLEAN.replace("Praha", "Praha\0"),
    "code fence": f"```csv\n{CLEAN}```\n",
}


@pytest.mark.parametrize("content", TEXTS.values(), ids=TEXTS)
def test_every_way_of_saving_text_reads_alike(tmp_path, content):
    assert content_of(saved(tmp_path, content)) == CONTENT


@pytest.mark.parametrize("rows", LAYOUTS.values(), ids=LAYOUTS)
def test_every_layout_and_spelling_reads_alike_in_csv_and_xlsx(tmp_path, rows):
    assert content_of(saved(tmp_path, as_text(rows))) == CONTENT
    assert content_of(saved(tmp_path, as_text(rows, delimiter=";"))) == CONTENT
    assert content_of(workbook(tmp_path, Data=rows)) == CONTENT


def test_what_is_left_out_is_told(tmp_path):
    notes = []
    read_responses(saved(tmp_path, as_text([["Wages"], *LAYOUTS["totals and a remark"]])), STUDY, on_note=notes.append)
    assert [note.split(": ", 1)[1] for note in notes] == [
        "Left out above the header: row 1.",
        "Left out for holding totals: row 7.",
        "Left out for holding a remark: row 8.",
    ]


def test_a_last_row_that_only_looks_like_totals_is_kept(tmp_path):
    assert len(read_table(saved(tmp_path, "kind,amount\ntotal,5\npartial,3\ntotal,4\n"))) == 3


def test_the_content_decides_the_format_and_not_the_name(tmp_path):
    assert content_of(workbook(tmp_path, Data=[HEADER, *ROWS]).rename(tmp_path / "table.csv")) == CONTENT
    assert content_of(saved(tmp_path, CLEAN, "table.XLSX")) == CONTENT


def test_the_sheet_with_the_answers_is_found_and_two_of_them_need_a_choice(tmp_path):
    notes = [["About the income question"], ["income"]]
    assert content_of(workbook(tmp_path, Notes=notes, Data=[HEADER, *ROWS], Empty=[])) == CONTENT
    path = workbook(tmp_path, First=[HEADER, ROWS[0]], Second=[HEADER, *ROWS])
    with pytest.raises(TableError, match=r"First, Second.*--sheet"):
        content_of(path)
    assert content_of(path, sheet="second") == CONTENT
    with pytest.raises(TableError, match="no sheet 'Third'"):
        content_of(path, sheet="Third")


def test_a_workbooks_own_numbers_formats_and_errors_are_respected(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "t.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["id", "amount", "flag", "broken"])
        sheet.write_number(1, 0, 7, book.add_format({"num_format": "00000"}))
        sheet.write_row(1, 1, [1.234, True])
        sheet.write_formula(1, 3, "=1/0", None, "#DIV/0!")
        sheet.write_row(2, 0, [12.0, "2,5", False])
    table = read_table(tmp_path / "t.xlsx")
    assert table.text("id").cells() == ["00007", "12"] and table.text("flag").cells() == ["true", "false"]
    assert table.numbers("amount").tolist() == [1.234, 2.5]
    with pytest.raises(TableError, match="'broken', row 2"):
        table.numbers("broken")
