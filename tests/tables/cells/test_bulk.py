"""The bulk path and the careful one give the same cells, numbers and messages."""

import random

import numpy as np
import pytest

from rrt_field.errors import TableError
from rrt_field.tables.cells import column
from rrt_field.tables.cells.grid import Block, Grid
from rrt_field.tables.cells.plain_numbers import read_plain
from rrt_field.tables.numbers import EXACT, read_numbers
from rrt_field.tables.reading import reader
from rrt_field.tables.reading.options import ReadOptions
from rrt_field.tables.reading.reader import read_table
from rrt_field.tables.sources import text_file
from tests.tables.files import saved

ODD = [
    *("", " ", "NA", "-", "Total", "yes", " yes", "YES\xa0", "Žatec", "Z\u030catec", "نعم", "٢٫٥", "\u3000", "\x1c"),
    *("007", "-0", "1e3", "1.", ".5", "+4", "1 250", "-999999", "'=1", '="007"', "\t007", "\0", EXACT, "\ufeff"),
    *("x" * 39, "x" * 40, "x" * 41, "x" * 40 + "y", "9" * 15, "0." + "3" * 45, 'a"b', "a,b", "a;b", "a\nb", "a\r\nb"),
]
SLIPS = ['"', '""', ' "', '" ', "\r", "\n", "\r\n", "\n\n", ",", ";", ",,,\n", " \n"]


def number(rng, mark):
    whole = str(rng.randrange(10 ** rng.randint(1, 16)))
    decimals = "".join(rng.choices("0123456789", k=rng.choice([0, 1, 2, 3, 3, 3, 4, 17])))
    return rng.choice(["", "", "-"]) + whole + (mark + decimals if decimals else "")


def some_text(rng):
    delimiter, mark, end = rng.choice(",;\t|"), rng.choice(".,"), rng.choice(["\n", "\n", "\r\n", "\r"])
    oddness, quoting, width = rng.choice([0, 0.03, 0.3]), rng.choice([0, 0, 0.3, 1]), rng.randint(1, 4)
    makers = [lambda: f"H{rng.randrange(300)}", lambda: number(rng, mark), lambda: str(rng.randrange(4))]
    makers = rng.choices(makers, k=width)

    def cell(make):
        text = rng.choice(ODD) if rng.random() < oddness else make()
        is_quoted = rng.random() < quoting or any(sign in text for sign in f'"\n{delimiter}')
        return '"' + text.replace('"', '""') + '"' if is_quoted else text

    body = end.join(delimiter.join(map(cell, makers)) for _ in range(rng.randint(1, 30))) + rng.choice([end, ""])
    for _ in range(rng.choice([0, 0, 1, 2])):
        at = rng.randint(0, len(body))
        body = body[:at] + rng.choice(SLIPS) + body[at:]
    return delimiter.join("abcd"[:width]) + end + body, delimiter


def outcome(work):
    try:
        return work()
    except TableError as error:
        return str(error)


def everything_in(path, delimiter):
    table = read_table(path, ReadOptions(delimiter=delimiter, header_row=1))
    found = [table.lines.tolist(), table.notes]
    for heading, cells in table.cells.items():
        found += [cells.text.labels, cells.text.codes.tolist(), cells.first_alike().tolist()]
        found.append(outcome(lambda name=heading: table.numbers(name).tobytes()))
    return found


def test_any_file_reads_alike_in_bulk_and_with_care(tmp_path):
    rng, regular_block, blocks = random.Random(2026), text_file.regular_block, []

    def counted_block(*arguments):
        blocks.append(regular_block(*arguments))
        return blocks[-1]

    for turn in range(250):
        text, delimiter = some_text(rng)
        path = saved(tmp_path, text.encode(rng.choice(["utf-8", "utf-8", "utf-16"])))
        with pytest.MonkeyPatch.context() as patch:
            if turn % 4:  # Judging stray rows takes most of the time, and has no bulk path of its own.
                patch.setattr(reader, "without_stray_rows", lambda table, of_totals: table)
            patch.setattr(column, "FEWEST_IN_BULK", 10**9)
            with_care = outcome(lambda path=path, delimiter=delimiter: everything_in(path, delimiter))
            patch.setattr(column, "FEWEST_IN_BULK", 0)
            patch.setattr(column, "ROWS_AT_ONCE", rng.choice([7, 100]))
            patch.setattr(text_file, "_LINES_SEARCHED", 1)
            patch.setattr(text_file, "_LETTERS_AT_ONCE", rng.choice([1, 40, 10_000]))
            patch.setattr(text_file, "regular_block", counted_block)
            assert outcome(lambda path=path, delimiter=delimiter: everything_in(path, delimiter)) == with_care, text
    assert 0.5 < np.mean([block is not None for block in blocks]) < 0.95


def column_of(cells):
    grid = Grid(1)
    grid.add(Block.of(([cell] for cell in cells), range(len(cells))))
    grid.close()
    return column.Column(grid, 0, escaped=False)


def test_plain_numbers_are_rounded_as_python_rounds_them():
    rng = random.Random(1)
    cells = [number(rng, rng.choice(".,")) for _ in range(5000)] + [
        "".join(rng.choices("-.,019", k=4)) for _ in ODD * 30
    ]
    cells += [f"{EXACT}{rng.lognormvariate(0, 9)!r}" for _ in range(2000)]
    plain, point, comma = read_plain(column_of(cells).grid.spans(0, slice(None)))
    with_care = read_numbers(cells)[plain]
    np.testing.assert_array_equal(point[plain], with_care.point)
    np.testing.assert_array_equal(comma[plain], with_care.comma)
    assert plain.mean() > 0.6


def test_many_texts_that_share_slots_are_still_told_apart():
    rng, seen = random.Random(1), {}
    cells = [f"{rng.randrange(30_000):0{rng.choice([1, 9, 17, 41])}}" for _ in range(50_000)]
    assert column_of(cells).first_alike().tolist() == [seen.setdefault(cell, at) for at, cell in enumerate(cells)]


def test_a_long_column_of_numbers_that_all_differ_has_its_odd_cells_read_too():
    cells = [repr(number) for number in np.random.default_rng(1).uniform(1, 900, 40_000).tolist()]
    cells[20_000:20_003] = "", "1 250,5", "x"
    (readings, places), with_care = column_of(cells).numbers(), read_numbers(cells)
    for part in ("point", "comma", "missing"):
        np.testing.assert_array_equal(getattr(readings, part)[places], getattr(with_care, part))
