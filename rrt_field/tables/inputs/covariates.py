"""Tell a column of numbers from one of categories, and read it."""

from collections.abc import Mapping

import numpy as np

from rrt_field.basics.arrays import Floats
from rrt_field.errors import TableError
from rrt_field.study.responses import TextColumn
from rrt_field.tables.numbers import Readings, read_numbers
from rrt_field.tables.reading.table import Table

MOST_CODES = 12
"""A column with no more values than this may be categories such as 1, 2 and 3+."""


def numbers_in_table(table: Table, name: str) -> Floats | None:
    """None for categories. Raises `TableError`, naming the rows, for stray text among many numbers."""
    return table.numbers(name) if _are_numbers(read_numbers(table.text(name).labels)) else None


def numbers_in_text(columns: Mapping[str, TextColumn], name: str) -> Floats | None:
    """The same for a column of the case list, whose file is no longer at hand."""
    column = columns[name]
    readings = read_numbers(column.labels)
    if not _are_numbers(readings):
        return None
    marks = readings.marks
    faults = {
        "is no number": readings.unreadable,
        "may have decimals or thousands": readings.ambiguous & (len(marks) != 1),
    }
    for fault, cells in faults.items():
        if cells.any():
            cell = column.labels[int(np.argmax(cells))]
            raise TableError(f"In the case list's '{name}', '{cell}' {fault}. Correct the list and import it again.")
    first, second = (readings.comma, readings.point) if marks == {","} else (readings.point, readings.comma)
    numbers: Floats = np.where(np.isnan(first), second, first)[column.codes]
    return numbers


def _are_numbers(readings: Readings) -> bool:
    filled, text = int((~readings.missing).sum()), int(readings.unreadable.sum())
    return bool(filled) and (not text or (filled > MOST_CODES and text < filled / 2))
