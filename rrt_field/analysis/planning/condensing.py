"""Turn earlier data into a prior. The study file goes to every tablet, so it must hold no one's own value."""

import numpy as np

from rrt_field.basics.arrays import Floats
from rrt_field.basics.settings import require_finite
from rrt_field.errors import AnalysisError
from rrt_field.techniques.amounts.rounding import nearest_multiple, round_unit
from rrt_field.techniques.priors import Empirical, Quantiles
from rrt_field.techniques.priors.base import LARGEST_COUNT

FEWEST_VALUES = 30
GROUP = 5
_MOST_GROUPS = 100
_SHARES = (0.5, 0.1, 0.9, 0.3, 0.7, 0.05, 0.95, 0.2, 0.8, 0.4, 0.6, 0.01, 0.99, 0.025, 0.975, 0.995, 0.999)


def condense(values: Floats) -> Quantiles | Empirical:
    """Each number of the prior is the rounded mean of at least five people, and no one is in two of them.

    Counts, such as drinks, become a list of whole numbers, for which a step of 1 has no bias. Others become quantiles.
    """
    if len(values) < FEWEST_VALUES:
        raise AnalysisError(
            f"The column has {len(values)} numbers. At least {FEWEST_VALUES} are needed to hide each person's own. "
            "Give a mean and standard deviation instead."
        )
    ordered = np.sort(values)
    require_finite("prior.values", ordered[0], ordered[-1])
    low, high = np.quantile(ordered, [0.05, 0.95]).tolist()
    if high - low <= LARGEST_COUNT and not (ordered % 1).any():
        groups = np.array_split(ordered, min(_MOST_GROUPS, len(ordered) // GROUP))
        means = tuple(float(round(group.mean())) for group in groups)
        if len(set(means)) > 1:
            return Empirical(values=means)
    elif high > low and len(shares := _quantiles(ordered, round_unit((high - low) / 100, leading=(1,)))) > 1:
        return Quantiles(probabilities=tuple(shares.values()), values=tuple(shares))
    raise AnalysisError("Nearly all the numbers in the column are the same, so they give no prior. Pick another.")


def _quantiles(ordered: Floats, unit: float) -> dict[float, float]:
    """The share up to each amount. The most telling shares get their five people first. No extreme is used."""
    starts: dict[float, int] = {}
    for share in _SHARES:
        start = round(share * len(ordered) - GROUP / 2)
        if 1 <= start < len(ordered) - GROUP and all(abs(start - other) >= GROUP for other in starts.values()):
            starts[share] = start
    return {
        nearest_multiple(float(ordered[start : start + GROUP].mean()), unit): share
        for share, start in sorted(starts.items())
    }
