"""Chances as whole, equally likely tickets, so that a digit table or a deck gives them exactly."""

from fractions import Fraction
from math import fsum, gcd, lcm

import numpy as np
from numpy.typing import NDArray

from rrt_field.basics.arrays import Floats, Indices
from rrt_field.basics.settings import exact, require_finite
from rrt_field.errors import SettingError

Tickets = NDArray[np.int64]

MANY_TICKETS = 10**15  # They move no probability by more than 10⁻¹⁵.
MOST_LINES = 5
_SHARE_OF_A_LINE, _SHARE_OF_ALL_LINES = 0.2, 0.4
_EVEN_SHARE = 0.2  # Bounds the damage of a wrong prior.


def tuned_chances(survival: Floats) -> Floats:
    spread = np.sqrt(survival * (1 - survival))
    if not spread.any():
        raise SettingError("prior", "The 'prior' puts nobody between the bounds. Change it or the bounds.")
    chances: Floats = (1 - _EVEN_SHARE) * spread / spread.sum() + _EVEN_SHARE / len(spread)
    return chances


def with_lines(chances: Floats, lines: Indices) -> Floats:
    """A fifth of the draws go to each line, and two fifths at most to all of them."""
    if not len(lines):
        return chances
    share = min(_SHARE_OF_A_LINE * len(lines), _SHARE_OF_ALL_LINES)
    moved = chances * (1 - share)
    moved[lines] += share / len(lines)
    return moved


def many_tickets(chances: Floats) -> Tickets:
    tickets = np.floor(chances * MANY_TICKETS).astype(np.int64)
    each, extra = divmod(MANY_TICKETS - int(tickets.sum()), len(chances))
    shared: Tickets = tickets + each + (np.arange(len(chances)) < extra)
    return shared


def few_tickets(chances: Floats, count: int) -> Tickets:
    """Each amount has one ticket. The rest are shared out so that no run of amounts is off by more than one."""
    spare = count - len(chances)
    fine = np.floor(chances / fsum(chances.tolist()) * 2**40).astype(np.int64)
    ends = np.cumsum(fine) * spare // int(fine.sum())
    shared: Tickets = 1 + np.diff(ends, prepend=0)
    return shared


def listed_tickets(chances: tuple[float, ...], amounts: int) -> Tickets:
    """The fewest tickets in exactly these proportions."""
    if len(chances) != amounts:
        raise SettingError(
            "chances", f"There are {amounts:,} 'amounts' and {len(chances):,} 'chances'. Give one for each, or none."
        )
    require_finite("chances", *chances)
    if min(chances) <= 0:
        raise SettingError("chances", "Each of 'chances' must be above 0. Leave out an amount that is never drawn.")
    fractions = [Fraction(exact(float(f"{chance:.12g}"))) for chance in chances]
    common = lcm(*(fraction.denominator for fraction in fractions))
    whole = [int(fraction * common) for fraction in fractions]
    if sum(whole) // (divisor := gcd(*whole)) > MANY_TICKETS:
        raise SettingError("chances", "These 'chances' are too fine to be drawn exactly. Use fewer digits.")
    return np.array([count // divisor for count in whole], dtype=np.int64)
