"""Whether a number sums up the others in its column, under either decimal mark."""

from collections import Counter

import numpy as np

from rrt_field.basics.arrays import Floats, Indices
from rrt_field.tables.numbers import Readings


class Summaries:
    def __init__(self, column: Readings) -> None:
        self._values = {
            mark: np.where(np.isnan(column.under(mark)), column.either, column.under(mark)) for mark in ".,"
        }
        self._sums = {mark: np.concatenate(([0], np.nancumsum(each))) for mark, each in self._values.items()}
        self._terms = np.concatenate(([0], np.cumsum(np.abs(column.either) > 0)))

    def terms_of(self, cell: Readings, first: int, last: int, strays: Indices) -> int:
        """How many numbers other than 0 add up to the cell's, from row `first` to before `last`. 0 if they do not."""
        strays = strays[(first <= strays) & (strays < last)]
        for mark, sums in self._sums.items():
            left_out = self._values[mark][strays]
            total = sums[last] - sums[first] - np.nansum(left_out)
            if _rounds_to(total, cell.under(mark)[0], 1e-12 * abs(sums[last])):
                return int(self._terms[last] - self._terms[first] - np.count_nonzero(np.abs(left_out) > 0))
        return 0

    def is_mean(self, cell: Readings, rows: Indices) -> bool:
        """And precise enough that a respondent's number would hardly equal it by chance, as two rooms might."""
        return any(
            _rounds_to(values.mean(), shown) and shown not in values and (abs(shown) >= 50 or shown % 1)
            for shown, values in self._pairs(cell, rows)
        )

    def chance_of_match(self, cell: Readings, rows: Indices) -> float | None:
        """If the cell is a sum, count, mean, median, extreme or spread: how often a record's number is one of these."""
        for shown, each in self._pairs(cell, rows):
            middles, spreads = (each.mean(), np.median(each)), (each.std(), each.std(ddof=1))
            figures = np.array([each.sum(), len(each), len(rows), each.min(), each.max(), *middles, *spreads])
            if any(_rounds_to(figure, shown) for figure in figures):
                if shown % 1 and not (each % 1).any():
                    return 0.0
                novelty = 1 if shown in each else 0.2 if each.min() < shown < each.max() else 0.05
                return float(np.isin(each, [*figures, *figures.round()]).mean()) * novelty
        return None

    def is_towering(self, cell: Readings, rows: Indices) -> bool:
        """As a sum is that has not kept up with its column."""
        pairs = self._pairs(cell, rows)
        return any(len(values) > 4 and shown > max(2 * values.max(), values.sum() / 2, 0) for shown, values in pairs)

    def _pairs(self, cell: Readings, rows: Indices) -> list[tuple[float, Floats]]:
        pairs = [(float(cell.under(mark)[0]), values[rows]) for mark, values in self._values.items()]
        return [(shown, values[~np.isnan(values)]) for shown, values in pairs if (~np.isnan(values)).sum() > 1]


def subtotals_among(values: Floats) -> list[int]:
    """Where two or more runs in a row each end in their own sum, which no other row holds: those ends."""
    numbers = np.nan_to_num(values).tolist()
    ends, total, terms, uses = [], 0.0, 0, Counter(numbers)
    for row, value in enumerate(numbers):
        if terms > 2 and abs(value) > 4 and uses[value] < 3 and abs(value - total) <= 1e-9 * abs(value):
            ends.append(row)
            total, terms = 0.0, 0
        else:
            total, terms = total + value, terms + bool(value)
    return ends if len(ends) > 1 and not np.isin(np.delete(values, ends), values[ends]).any() else []


def _rounds_to(exact: float, shown: float, error: float = 0) -> bool:
    decimals = next((places for places in range(6) if round(float(shown), places) == shown), 6)
    return bool(abs(exact - shown) <= 0.51 * 10**-decimals + error)
