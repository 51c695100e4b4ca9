"""One small table, and the ways to save it."""

import csv
import io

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
