"""CSV that Excel opens properly: UTF-8 with a byte-order mark, and no text that it would run or alter."""

import csv
from collections.abc import Callable
from pathlib import Path

import numpy as np

from rrt_field.basics.progress import Progress
from rrt_field.study.responses import TextColumn
from rrt_field.tables.escaping import escape
from rrt_field.tables.numbers import unambiguous_number
from rrt_field.tables.writing.dataset import Dataset, Variable


def write_csv(path: Path, dataset: Dataset, progress: Progress, *, decimal_comma: bool = False) -> None:
    """With `decimal_comma`, cells are separated by semicolons, as Excel expects where numbers are written so."""
    columns = [_cells(variable, "," if decimal_comma else ".") for variable in dataset.variables]
    with path.open("w", encoding="utf-8-sig", errors="replace", newline="") as file:
        writer = csv.writer(file, delimiter=";" if decimal_comma else ",")
        writer.writerow(escape(variable.name) for variable in dataset.variables)
        for block in dataset.blocks(progress):
            filled = (
                each.with_reasons(cells(block), block) for each, cells in zip(dataset.variables, columns, strict=True)
            )
            writer.writerows(zip(*filled, strict=True))


def _cells(variable: Variable, mark: str) -> Callable[[slice], list[str]]:
    values = variable.values
    if isinstance(values, TextColumn):
        labels = np.array([escape(label) for label in values.labels], dtype=object)
        return lambda block: labels[values.codes[block]].tolist()
    return lambda block: [unambiguous_number(number).replace(".", mark) for number in values[block].tolist()]
