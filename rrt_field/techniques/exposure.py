"""What one record gives away to someone who can read it and knows the prior."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from rrt_field.basics.arrays import Bools, Floats
from rrt_field.techniques.amounts.rounding import amount_unit
from rrt_field.techniques.priors import Distribution

TAIL = 0.05
_MOST_VALUES = 2_000
_RARE = 1e-4


@dataclass(frozen=True)
class Exposure:
    """Chances, over all respondents, that a record proves something.

    `top` and `bottom`: that the value is in the highest or lowest 5%, so each is at most 0.05. `exact`: the value
    itself. A yes/no item has no tails. Its `suspicion` is the chance that the statement is true of someone who gave
    the more telling answer.
    """

    exact: float
    top: float | None = None
    bottom: float | None = None
    suspicion: float | None = None


def in_top(truth: Distribution, at_least: Floats) -> Bools:
    return np.less_equal(truth.survival(at_least), TAIL + 1e-12)


def in_bottom(truth: Distribution, below: Floats) -> Bools:
    return np.less_equal(1 - truth.survival(below), TAIL + 1e-12)


def number_exposure(truth: Distribution, outcomes: Callable[[Floats], tuple[Floats, Floats]]) -> Exposure:
    """For a number as the answer. A record proves what all the values that could have led to it share.

    `outcomes` maps a column of values to the answers that each can give, and to the chance of each column of those.
    """
    values, shares = _stated_values(truth)
    answers, chances = outcomes(values[:, None])
    grain = 1e-11 * max(float(np.abs(answers).max()), 1e-9)
    _, record = np.unique(np.rint(answers / grain).ravel(), return_inverse=True)
    owner = np.repeat(np.arange(len(values)), answers.shape[1])
    least, greatest = np.full(record.max() + 1, len(values)), np.zeros(record.max() + 1, dtype=np.intp)
    np.minimum.at(least, record, owner)
    np.maximum.at(greatest, record, owner)
    weight = np.bincount(record, (shares[:, None] * chances).ravel())
    up_to = np.cumsum(shares)
    return Exposure(
        exact=min(float(weight[least == greatest].sum()), 1),
        top=float(weight[(1 - up_to + shares)[least] <= TAIL + 1e-12].sum()),
        bottom=float(weight[up_to[greatest] <= TAIL + 1e-12].sum()),
    )


def yes_no_exposure(share: float, yes_if_true: float, yes_if_false: float) -> Exposure:
    answers = ((yes_if_true, yes_if_false), (1 - yes_if_true, 1 - yes_if_false))
    joint = [(share * if_true, (1 - share) * if_false) for if_true, if_false in answers]
    return Exposure(
        exact=sum(true + false for true, false in joint if min(true, false) < 1e-12),
        suspicion=max(true / (true + false) for true, false in joint),
    )


def _stated_values(truth: Distribution) -> tuple[Floats, Floats]:
    """People state round amounts, and that is what lets a reader rule cards out."""
    unit = amount_unit(truth, 100, leading=(1,))
    first, last = np.rint(truth.quantile(np.array([_RARE, 1 - _RARE])) / unit)
    middle = np.rint(truth.quantile(np.array([0.5]))[0] / unit)
    first = max(first, middle - _MOST_VALUES // 2)
    values = unit * np.arange(first, min(last, first + _MOST_VALUES) + 1)
    shares = -np.diff(np.r_[1, truth.survival(values[1:] - unit / 2), 0])
    return values[shares > 0], shares[shares > 0]
