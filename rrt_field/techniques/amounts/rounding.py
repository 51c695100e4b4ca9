"""Round amounts, which are easy to say and to compare."""

import math

from rrt_field.basics.settings import exact
from rrt_field.techniques.priors import Distribution


def round_unit(amount: float, leading: tuple[int, ...] = (1, 2, 5)) -> float:
    """The largest of 1, 2, 5, 10, 20, … (and 0.5, 0.2, …) that is not above the amount."""
    power = math.floor(math.log10(amount))
    return max(unit for digit in leading for p in (power - 1, power) if (unit := float(f"{digit}e{p}")) <= amount)


def nearest_multiple(amount: float, unit: float) -> float:
    return float(round(amount / unit) * exact(unit))


def amount_unit(prior: Distribution, parts: float, leading: tuple[int, ...] = (1, 5)) -> float:
    """A round unit that cuts the usual values into at least this many parts.

    It is whole unless the values lie close together: nobody has had 2.35 drinks.
    """
    return max(round_unit(max(prior.spread / parts, 1e-5), leading), 1 if prior.spread >= 5 else 0)
