"""Read one column of earlier data, from which a prior is made."""

from os import PathLike

import numpy as np

from rrt_field.errors import TableError
from rrt_field.tables.options import ReadOptions
from rrt_field.tables.reading import read_table
from rrt_field.tables.table import Table
from rrt_field.techniques.settings import Floats


def read_amounts(path: str | PathLike[str], column: str, options: ReadOptions | None = None) -> Floats:
    return amounts_in(read_table(path, options, wanted=[column]), column)


def amounts_in(table: Table, column: str) -> Floats:
    """The column's numbers, without its missing values."""
    amounts = table.numbers(column)
    if np.isnan(amounts).all():
        raise TableError(f"{table.name} has no numbers in the column '{table.heading(column)}'.")
    return amounts[~np.isnan(amounts)]
