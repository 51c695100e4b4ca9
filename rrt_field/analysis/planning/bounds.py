"""The round bounds and step with the least mean square error."""

import math
from functools import cache

import numpy as np

from rrt_field.analysis.planning.precision import Sampling
from rrt_field.basics.arrays import Floats
from rrt_field.errors import SettingError
from rrt_field.techniques.amounts.grid import Grid
from rrt_field.techniques.amounts.rounding import amount_unit, nearest_multiple
from rrt_field.techniques.priors import Distribution
from rrt_field.techniques.threshold import ThresholdTechnique

_SHARES_BEYOND = 0.45 * 0.8 ** np.arange(50)
_DIVISORS = (1, 2, 5, 10, 20, 50, 100, 200, 500, 1000)
_MOST_AMOUNTS = 50_000
_CLOSE_ENOUGH = 1.01**2  # A coarser step is easier to say and to print, which is worth 1% of the error.


def guarded_error(technique: ThresholdTechnique, prior: Distribution, sampling: Sampling) -> float:
    """The mean square error if the biases do not offset one another.

    Left to cancel, they would make the best bounds a narrow pair around the prior's mean, which only repeats the prior.
    """
    variance = technique.score_variance(prior, technique.default_method)
    return sampling.variance(variance, technique.target(prior)[1]) + sum(map(abs, technique.bias_parts(prior))) ** 2


def best_bounds(technique: ThresholdTechnique, prior: Distribution, sampling: Sampling) -> ThresholdTechnique:
    """The question with the best bounds and step for its default method, or itself if it has them already."""

    @cache
    def error(lower: float, upper: float, step: float) -> float:
        try:
            grid = Grid(lower, upper, step)
            return guarded_error(technique.on_grid(grid), prior, sampling) if grid.size <= _MOST_AMOUNTS else math.inf
        except SettingError:
            return math.inf

    unit = amount_unit(prior, 25)
    finest = max(min(amount_unit(prior, 1e5), technique.even_grid.step), 1e-6)
    steps = [step for divisor in _DIVISORS if (step := round(unit / divisor, 12)) >= finest and _speakable(step)]
    # The bounds hardly depend on the step, once it is fine. They are sought on one that is quick to work with.
    trial = next((step for step in steps if step <= unit / 20), steps[-1])
    lowers, uppers = _round_ends(prior, _SHARES_BEYOND, unit), _round_ends(prior, 1 - _SHARES_BEYOND, unit)
    lower, upper = lowers[0], math.nan
    for _ in range(4):
        upper = min(uppers, key=lambda end: error(lower, end, trial))
        lower = min(lowers, key=lambda end: error(end, upper, trial))
    least = min(error(lower, upper, step) for step in steps)
    step = next(step for step in steps if error(lower, upper, step) <= _CLOSE_ENOUGH * least)
    if guarded_error(technique, prior, sampling) <= error(lower, upper, step):
        return technique
    return technique.on_grid(Grid(lower, upper, step))


def _speakable(step: float) -> bool:
    return f"{step:e}".startswith(("1.0", "5.0"))


def _round_ends(prior: Distribution, shares: Floats, unit: float) -> list[float]:
    """Multiples of the unit near these quantiles, and rounder ones far out in a tail."""
    values = prior.quantile(shares).tolist()
    return sorted({nearest_multiple(end, unit * (10 if abs(end - values[0]) > 50 * unit else 1)) for end in values})
