"""Showing and filtering a snapshot's columns. A table's row is a position in them."""

from collections.abc import Mapping

import numpy as np

from rrt_field.basics.arrays import Bools
from rrt_field.gui.widgets.table import Column
from rrt_field.study.responses import TextColumn


def text_column(title: str, cells: TextColumn, names: Mapping[str, str] | None = None) -> Column[int]:
    """`names` gives the words to show for stored values."""
    labels, code, words = cells.labels, cells.codes.item, names or {}

    def text(row: int) -> str:
        label = labels[code(row)]
        return words.get(label, label)

    return Column(title, text)


def containing(text: str, first: TextColumn, *others: TextColumn) -> Bools:
    needle = text.strip().casefold()
    found = np.full(len(first.codes), not needle)
    for cells in (first, *others) if needle else ():
        found |= np.array([needle in label.casefold() for label in cells.labels], dtype=bool)[cells.codes]
    return found


def moment_text(moment: np.datetime64) -> str:
    return "" if np.isnat(moment) else str(moment.astype("datetime64[m]")).replace("T", " ")
