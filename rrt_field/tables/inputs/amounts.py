"""Read one column of earlier data, from which a prior is made."""

import numpy as np

from rrt_field.basics.arrays import Floats
from rrt_field.errors import TableError
from rrt_field.tables.reading.table import Table


def amounts_in(table: Table, column: str) -> Floats:
    """The column's numbers, without its missing values."""
    amounts = table.numbers(column)
    if np.isnan(amounts).all():
        raise TableError(f"{table.name} has no numbers in the column '{table.heading(column)}'.")
    return amounts[~np.isnan(amounts)]
