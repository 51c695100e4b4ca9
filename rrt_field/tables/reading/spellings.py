"""Join the groups whose names differ only in letter case."""

import re

import numpy as np

from rrt_field.study.responses import TextColumn

_NAME = re.compile(r"(\d+\.? )?\D{3,}( \d+)?")


def one_spelling_each(column: TextColumn) -> TextColumn:
    """`Praha` and `PRAHA` are one, under the commoner spelling. But codes such as `a1` and `A1` may well be two."""
    if len({"".join(each.casefold().split()) for each in column.labels}) == len(column.labels):
        return column
    keys = TextColumn.of(" ".join(each.casefold().split()) if _NAME.fullmatch(each) else each for each in column.labels)
    if len(keys.labels) == len(column.labels):
        return column
    spelling: dict[int, str] = {}
    for code in np.argsort(-np.bincount(column.codes, minlength=len(column.labels)), kind="stable").tolist():
        spelling.setdefault(int(keys.codes[code]), column.labels[code])
    return TextColumn(keys.codes[column.codes], tuple(spelling[key] for key in range(len(keys.labels))))
