"""Decide from the evidence in a file whether `1,500` is one and a half or fifteen hundred."""

import re
from collections.abc import Callable, Iterator, Mapping

import numpy as np

from rrt_field.basics.arrays import Bools, Floats
from rrt_field.tables.cells.column import Column
from rrt_field.tables.numbers import Readings, read_numbers
from rrt_field.tables.words import fold

Plausible = Callable[[Floats], Bools]
"""Which of these values the column could hold."""

_EVIDENCE_ROWS = 5_000
_USUAL_MARK = {",": ".", ";": ","}
_COORDINATE = re.compile(r"(?<![a-z])(lat(itude?)?|lon(g|gitude?)?|lng|gps|coord\w*|sirka|delka|[xy])(?![a-z])")
_FROM_A_DEVICE = re.compile(r".*\.\d{4,}")


def infer_decimal_mark(
    readings: Readings, plausible: Plausible | None, other_columns: Mapping[str, Column], delimiter: str | None
) -> str | None:
    """By the values that are possible, then by the column, the rest of the file and the delimiter. None: unknown."""
    doubtful = readings[np.flatnonzero(readings.ambiguous)]
    if plausible is not None:
        point, comma = plausible(doubtful.point), plausible(doubtful.comma)
        if point.any() != comma.any() or point.all() != comma.all():
            return "." if point.sum() > comma.sum() else ","
    if marks := readings.marks:
        return min(marks) if len(marks) == 1 else None
    usual = _USUAL_MARK.get(delimiter or "") if other_columns else None
    written = {"." if is_point else "," for is_point in np.unique(np.abs(doubtful.point) < np.abs(doubtful.comma))}
    marks = set(_marks_in(other_columns, usual)) or (written if written == {usual} == {"."} else set())
    if len(marks) != 1 or len(written) != 1:
        return None
    # Another column cannot outvote this one's own looks: a file may have been put together from two.
    return None if marks == written and _looks_grouped(readings, doubtful, plausible is None) else marks.pop()


def _marks_in(columns: Mapping[str, Column], usual: str | None) -> Iterator[str]:
    for heading, column in columns.items():
        cells = list(set(column[:_EVIDENCE_ROWS].cells()) - {""})
        readings = read_numbers(cells)
        if not readings.unreadable.any():
            # "1.2" may be a section and "1,2" two ticked boxes. Devices write a point whatever the language.
            could_be_codes = all(len(cell) <= 4 for cell in cells)
            from_a_device = _COORDINATE.search(fold(heading)) or _could_be_degrees(cells, readings)
            doubted = ".," if could_be_codes else "." if from_a_device else ""
            yield from (mark for mark in readings.marks if mark == usual or mark not in doubted)


def _could_be_degrees(cells: list[str], readings: Readings) -> bool:
    """The places of one survey lie close together, as weights and scores seldom do."""
    sizes = np.abs(readings.either[~np.isnan(readings.either)])
    return any(map(_FROM_A_DEVICE.fullmatch, cells)) and bool(sizes.max() <= min(180, sizes.min() + 20))


def _looks_grouped(readings: Readings, doubtful: Readings, is_amounts: bool) -> bool:
    """`12.345` is what programs write. None writes `1.500` beside `900`, unless the point groups thousands."""
    thousands = np.unique(np.maximum(np.abs(doubtful.point), np.abs(doubtful.comma)))
    is_round = thousands % 10 == 0
    whole = np.unique(np.abs(readings.point[readings.point == readings.comma]))
    if not len(whole):
        return is_amounts and len(thousands) >= 3 and bool(is_round.mean() > 0.6)
    # Among many true decimals, some would have been written with one or two places.
    return bool(is_round.any() or len(thousands) >= 30 or np.median(whole) > np.median(thousands) / 100)
