"""Whether a number sums up the others in its column, under either decimal mark."""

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
        return any(np.ptp(values) and _rounds_to(values.mean(), shown) for shown, values in self._pairs(cell, rows))

    def is_other_statistic(self, cell: Readings, rows: Indices) -> bool:
        """A count, median, extreme or standard deviation. A respondent's number may well equal one of these too."""
        return any(
            _rounds_to(statistic, shown)
            for shown, each in self._pairs(cell, rows)
            for statistic in (len(each), np.median(each), each.min(), each.max(), each.std(), each.std(ddof=1))
        )

    def is_towering(self, cell: Readings, rows: Indices) -> bool:
        """As a sum is that has not kept up with its column."""
        pairs = self._pairs(cell, rows)
        return any(len(values) > 4 and shown > max(2 * values.max(), values.sum() / 2, 0) for shown, values in pairs)

    def _pairs(self, cell: Readings, rows: Indices) -> list[tuple[float, Floats]]:
        pairs = [(float(cell.under(mark)[0]), values[rows]) for mark, values in self._values.items()]
        return [(shown, values[~np.isnan(values)]) for shown, values in pairs if (~np.isnan(values)).sum() > 1]


def _rounds_to(exact: float, shown: float, error: float = 0) -> bool:
    decimals = next((places for places in range(6) if round(float(shown), places) == shown), 6)
    return bool(abs(exact - shown) <= 0.51 * 10**-decimals + error)
