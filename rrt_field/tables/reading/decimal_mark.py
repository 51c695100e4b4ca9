"""Decide from the evidence in a file whether `1,500` is one and a half or fifteen hundred."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice

from rrt_field.basics.arrays import Bools, Floats
from rrt_field.study.responses import TextColumn
from rrt_field.tables.numbers import Readings, read_numbers

Plausible = Callable[[Floats], Bools]
"""Which of these values the column could hold."""

_EVIDENCE_ROWS = 5_000
_USUAL_MARK = {",": ".", ";": ","}


def infer_decimal_mark(
    column: TextColumn,
    readings: Readings,
    plausible: Plausible | None,
    other_columns: Sequence[Iterable[str]],
    delimiter: str | None,
) -> str | None:
    """By the values that are possible, then by the column, the rest of the file and the delimiter. None: unknown."""
    if plausible is not None:
        point, comma = (plausible(readings.under(mark)[readings.ambiguous]) for mark in ".,")
        if point.any() != comma.any() or point.all() != comma.all():
            return "." if point.sum() > comma.sum() else ","
    usual = _USUAL_MARK.get(delimiter or "") if other_columns else None
    if marks := readings.marks or set(_marks_in(other_columns, usual)):
        return marks.pop() if len(marks) == 1 else None
    return "." if usual == "." and _has_plain_decimals(column.labels, readings) else None


def _marks_in(columns: Iterable[Iterable[str]], usual: str | None) -> Iterator[str]:
    for column in columns:
        cells = list(set(islice(column, _EVIDENCE_ROWS)))
        readings = read_numbers(cells)
        if not readings.unreadable.any():
            # "1.2" may be a section and "1,2" two ticked boxes, so short cells count only for the usual mark.
            could_be_codes = all(len(cell) <= 4 for cell in cells)
            yield from (mark for mark in readings.marks if mark == usual or not could_be_codes)


def _has_plain_decimals(cells: Sequence[str], readings: Readings) -> bool:
    """`12.345` is what programs write. None writes `1.500` beside `900`, unless the point groups thousands."""
    doubtful = [cell for cell, ambiguous in zip(cells, readings.ambiguous, strict=True) if ambiguous]
    padded_beside_whole = any(cell.endswith("0") for cell in doubtful) and any(cell.isdigit() for cell in cells)
    return not padded_beside_whole and not any("," in cell for cell in doubtful)
