"""Round amounts that reach far into the tail, and their chances, from a prior alone.

Stored answers are scored with what this gives, so it must give the same in every release and on every machine. Another
recipe needs another name in the study file.
"""

from functools import lru_cache
from math import fsum, lcm
from typing import NamedTuple

import numpy as np

from rrt_field.basics.arrays import Floats
from rrt_field.basics.settings import LARGEST_NUMBER, exact, plain, require_finite, require_positive
from rrt_field.errors import SettingError
from rrt_field.techniques.amounts.base import MOST_DECIMALS, decimals_of
from rrt_field.techniques.amounts.ladder import Ladder
from rrt_field.techniques.amounts.tickets import Tickets, few_tickets, with_lines
from rrt_field.techniques.priors import Distribution
from rrt_field.techniques.priors.long_tailed import LongTailed, long_tailed

TICKETS = 10**6  # One group of the digit table.
_EVEN_SHARE = 0.1
_MILLIONTHS = 10**MOST_DECIMALS
_FEWEST_AMOUNTS = 5


class OpenAmounts(NamedTuple):
    ladder: Ladder
    tickets: Tickets
    survival: Floats


@lru_cache(maxsize=16)
def open_amounts(prior: Distribution, lower: float | None, step: float | None, lines: tuple[float, ...]) -> OpenAmounts:
    if (model := long_tailed(prior)) is None:
        raise SettingError("prior", "Nearly all the values of this 'prior' are the same. Give quantiles that differ.")
    ladder = _ladder(model, lower, step, lines)
    survival = model.survival(ladder.amounts)
    tuned = ladder.gaps * np.sqrt(survival * (1 - survival))
    if not tuned.any():
        raise SettingError("prior", "The 'prior' puts nobody above 'lower'. Change one of them.")
    # These draws go where the prior expects little, which bounds the damage if it is wrong.
    even = np.diff(model.stretched(np.r_[ladder.lower, ladder.amounts]))
    chances = (1 - _EVEN_SHARE) * tuned / fsum(tuned.tolist()) + _EVEN_SHARE * even / fsum(even.tolist())
    return OpenAmounts(ladder, few_tickets(with_lines(chances, ladder.positions(np.array(lines))), TICKETS), survival)


def _ladder(model: LongTailed, lower: float | None, step: float | None, lines: tuple[float, ...]) -> Ladder:
    """Amounts are worked out as whole millionths."""
    first, last = model.values[0], model.values[-1]
    spread = min(2 * model.unit, last - first)
    if step is None and spread < 100 / _MILLIONTHS:
        raise SettingError("prior", "The values of this 'prior' are too small or too close. Use a smaller unit.")
    finest = 10 ** (exact(spread).adjusted() - 2 + MOST_DECIMALS) if step is None else _millionths("step", step)
    # Rounding down must stay small beside the spread of the values, so values that lie close get another digit.
    digits = 3 if last - first > 0.3 * max(abs(first), abs(last)) else 4
    bottom, top = model.ends if lower is None else (_millionths("lower", lower) / _MILLIONTHS, model.ends[1])
    if step is not None:
        require_positive("step", step)
    if max(-bottom, top) * 10 ** decimals_of(finest / _MILLIONTHS) >= LARGEST_NUMBER / 10:
        raise SettingError("prior", "This 'prior' gives amounts of over 14 digits. Use a larger unit.")
    above = _round_amounts(int(top * _MILLIONTHS), finest, digits)
    below = [-each for each in _round_amounts(int(-min(bottom, 0) * _MILLIONTHS), finest, digits)[::-1]]
    amounts = [*below, 0, *above]
    floor = amounts[0] if lower is None else _millionths("lower", lower)
    amounts = [each for each in amounts if each > floor]
    if len(amounts) < _FEWEST_AMOUNTS:
        key = "step" if len(above) < _FEWEST_AMOUNTS else "lower"
        raise SettingError(key, f"'{key}' is too large for the values that the 'prior' expects. Reduce it.")
    for line in lines:
        _require_drawable(line, floor / _MILLIONTHS, amounts[-1] / _MILLIONTHS, step)
    rungs = tuple(each / _MILLIONTHS for each in sorted({*amounts, *(_millionths("lines", line) for line in lines)}))
    return Ladder(floor / _MILLIONTHS, rungs[-1], rungs)


def _round_amounts(top: int, step: int, digits: int) -> list[int]:
    """The multiples of the step, up to the top, that have no more than this many significant digits."""
    amounts: list[int] = []
    for length in range(len(str(step)), len(str(top)) + 1):
        gap = lcm(step, 10 ** max(length - digits, 0))
        amounts += range(-(-(10 ** (length - 1)) // gap) * gap, min(10**length, top + 1), gap)
    return amounts


def _millionths(key: str, number: float) -> int:
    require_finite(key, number)
    if decimals_of(number) > MOST_DECIMALS:
        raise SettingError(key, f"'{key}' may have at most {MOST_DECIMALS} decimals. Use a smaller unit.")
    return int(exact(number) * _MILLIONTHS)


def _require_drawable(line: float, lower: float, upper: float, step: float | None) -> None:
    if line <= lower:
        advice = "For “any at all”, use the least amount above 0, such as 1." if line == 0 else "Or reduce 'lower'."
        raise SettingError("lines", f"The line {plain(line)} cannot be drawn: use one above {plain(lower)}. {advice}")
    if line > upper:
        raise SettingError("lines", f"The line {plain(line)} cannot be drawn: the amounts end at {plain(upper)}.")
    if step is not None and exact(line) % exact(step):
        raise SettingError(
            "lines", f"The line {plain(line)} cannot be drawn: it is no multiple of 'step' ({plain(step)})."
        )
