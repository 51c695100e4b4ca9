"""Running results of one estimator over simulated samples, in memory that does not grow with their number."""

import math
from dataclasses import dataclass

import numpy as np

from rrt_field.basics.arrays import Floats

BOX_SHARES = (0.025, 0.25, 0.5, 0.75, 0.975)
_MOST_KEPT = 50_000


@dataclass(frozen=True)
class SimulatedMethod:
    """One method's estimates of the mean.

    `mean` and `sd` pool all populations, as the paper does. `se` is the spread around each population's own mean of
    the values as the method sees them (clipped to the bounds and rounded down to the step), and `coverage` the share of
    95% intervals that hold that mean. `rmse` and `coverage_true` are the same for the true mean, and `bias` is the
    average error. `box` has the 2.5%, 25%, 50%, 75% and 97.5% quantiles, from up to 50,000 evenly picked estimates.
    """

    method: str
    mean: float
    sd: float
    coverage: float
    se: float
    rmse: float
    coverage_true: float
    box: tuple[float, ...]
    bias: float = 0


class Tally:
    def __init__(self, label: str, samples: int, near: float) -> None:
        """Sums are kept around `near`, a typical estimate, so that their squares keep their digits."""
        self._label = label
        self._near = near
        self._stride = -(-samples // _MOST_KEPT)
        self._count = 0
        self._sum = self._squares = self._error = 0.0
        self._errors = [0.0, 0.0]
        self._covered = [0, 0]
        self._kept: list[Floats] = []

    def add(self, estimates: Floats, low: Floats, high: Floats, seen_means: Floats, true_means: Floats) -> None:
        """Each row of the estimates and their intervals is from one population."""
        offsets = (estimates - self._near).ravel()
        self._sum += float(offsets.sum())
        self._squares += _sum_of_squares(offsets)
        self._error += float((estimates - true_means[:, None]).sum())
        for position, means in enumerate((seen_means[:, None], true_means[:, None])):
            # A census asked directly has an interval of no width, which rounding alone must not make miss.
            slack = 1e-12 * np.abs(means)
            self._errors[position] += _sum_of_squares((estimates - means).ravel())
            self._covered[position] += int(np.count_nonzero((low <= means + slack) & (means - slack <= high)))
        if (kept := offsets[-self._count % self._stride :: self._stride]).size:
            self._kept.append(kept.copy())
        self._count += offsets.size

    def result(self) -> SimulatedMethod:
        count = self._count
        return SimulatedMethod(
            method=self._label,
            mean=self._near + self._sum / count,
            sd=math.sqrt(max(self._squares - self._sum**2 / count, 0) / (count - 1)),
            coverage=self._covered[0] / count,
            se=math.sqrt(self._errors[0] / count),
            rmse=math.sqrt(self._errors[1] / count),
            coverage_true=self._covered[1] / count,
            box=tuple((self._near + np.quantile(np.concatenate(self._kept), BOX_SHARES)).tolist()),
            bias=self._error / count,
        )


def _sum_of_squares(numbers: Floats) -> float:
    return float(np.einsum("i,i", numbers, numbers))
