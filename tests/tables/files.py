"""One small table, and the ways to save it."""

import csv
import io
import zipfile

import numpy as np
import xlsxwriter

from rrt_field.tables.inputs.responses import read_responses
from tests.studies import question, study

STUDY = study(
    question("disclosed", wording="mixed"),
    question("direct", "balance"),
    design={"strata": "region", "weight": "weight"},
)
HEADER = ["case", "region", "weight", "income", "income_threshold", "income_asked", "balance"]
ROWS = [
    ["007", "Plzeňský kraj", "1250.5", "yes", "7520", "below", "1234.5"],
    ["7", "Středočeský", "12.25", "", "48550", "at_least", "20"],
    ["123456789012345678", "Praha", "900", "no", "16820", "at_least", "-15000"],
    ["A4", "Praha", "900", "yes", "26820", "below", ""],
]
CONTENT = {
    "case": ["007", "7", "123456789012345678", "A4"],
    "region": ["Plzeňský kraj", "Středočeský", "Praha", "Praha"],
    "weight": [1250.5, 12.25, 900, 900],
    "income": [1, None, 0, 1],
    "threshold": [7520, 48550, 16820, 26820],
    "below": [True, False, False, True],
    "balance": [1234.5, 20, -15000, None],
}


def listed(values):
    return [None if np.isnan(value) else value for value in values.tolist()]


def content_of(path, **options):
    table = read_responses(path, STUDY, on_note=lambda note: None, **options)
    income = table.answers["income"]
    return {
        "case": table.columns["case"].cells(),
        "region": table.columns["region"].cells(),
        "weight": listed(table.numbers["weight"]),
        "income": listed(income.answer),
        "threshold": listed(income.threshold),
        "below": income.below.tolist(),
        "balance": listed(table.answers["balance"].answer),
    }


def as_text(rows=(HEADER, *ROWS), **dialect):
    text = io.StringIO()
    csv.writer(text, **{"lineterminator": "\n", **dialect}).writerows(rows)
    return text.getvalue()


def changed(**columns):
    """The table, with these columns' cells replaced."""
    cells = [columns.get(name, own) for name, own in zip(HEADER, zip(*ROWS, strict=True), strict=True)]
    return [HEADER, *map(list, zip(*cells, strict=True))]


def saved(folder, content, name="table.csv"):
    (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder / name


def workbook(folder, **sheets):
    with xlsxwriter.Workbook(folder / "table.xlsx") as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return folder / "table.xlsx"


RENT_STUDY = study(question("direct", "rent"), design={"population": 1000})
RENTS = [900, 1250, 780, 1400, 650, 2100, 990, 1750, 820, 1100]
RENT_HEADER = ["case", "town", "rent"]
RENT_ROWS = [[f"H{at:02}", "Benešov" if at < 5 else "Žatec", rent] for at, rent in enumerate(RENTS)]


def rents_in(path, **options):
    """The rents, and the notes about what was left out."""
    notes = []
    table = read_responses(path, RENT_STUDY, on_note=notes.append, **options)
    return listed(table.answers["rent"].answer), " ".join(notes)


def rewritten(path, *changes):
    """A workbook with each pair's first bytes replaced by its second, in whichever part has them."""
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    for old, new in changes:
        assert any(old in content for content in parts.values())
        parts = {name: content.replace(old, new) for name, content in parts.items()}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


def open_document(folder, rows_as_xml):
    spaces = " ".join(f'xmlns:{x}="urn:oasis:names:tc:opendocument:xmlns:{x}:1.0"' for x in ("office", "table", "text"))
    with zipfile.ZipFile(folder / "table.ods", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f'<office:document-content {spaces}><office:body><office:spreadsheet><table:table table:name="Data">'
            f"{rows_as_xml}</table:table></office:spreadsheet></office:body></office:document-content>",
        )
    return folder / "table.ods"


def ods_row(*cells, repeats=1):
    """Each cell is its content, or that and the number of columns that have it."""
    xml = "".join(
        f'<table:table-cell table:number-columns-repeated="{times}">{text and f"<text:p>{text}</text:p>"}'
        "</table:table-cell>"
        for text, times in (cell if isinstance(cell, tuple) else (cell, 1) for cell in cells)
    )
    return f'<table:table-row table:number-rows-repeated="{repeats}">{xml}</table:table-row>'
