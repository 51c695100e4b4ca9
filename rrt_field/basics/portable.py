"""Logarithms and exponentials that give the same bits on every machine.

A system's own may differ in the last place. These use only the four operations and the square root, which IEEE 754
fixes exactly. Open amounts rest on them, so their results must never change.
"""

import numpy as np

from rrt_field.basics.arrays import Floats

_LOG_2 = 0.6931471805599453
_TERMS = 20


def log(numbers: Floats) -> Floats:
    fraction, power = np.frexp(numbers)
    ratio = (fraction - 1) / (fraction + 1)
    series = np.zeros_like(ratio)
    for term in range(_TERMS, -1, -1):
        series = series * ratio * ratio + 1 / (2 * term + 1)
    found: Floats = 2 * ratio * series + power * _LOG_2
    return found


def exp(numbers: Floats) -> Floats:
    numbers = np.clip(numbers, -700, 700)
    power = np.rint(numbers / _LOG_2)
    rest, series = numbers - power * _LOG_2, np.ones_like(numbers)
    for term in range(_TERMS, 0, -1):
        series = 1 + series * rest / term
    return np.ldexp(series, power.astype(np.int32))


def asinh(numbers: Floats) -> Floats:
    signed: Floats = np.sign(numbers) * log(np.abs(numbers) + np.sqrt(numbers * numbers + 1))
    return signed


def sinh(numbers: Floats) -> Floats:
    return (exp(numbers) - exp(-numbers)) / 2


def interpolate(at: Floats, knots: Floats, heights: Floats) -> Floats:
    """Straight lines between the knots, and on beyond the ends. numpy's own may fuse a product with a sum."""
    left = np.clip(np.searchsorted(knots, at, side="right") - 1, 0, len(knots) - 2)
    found: Floats = heights[left] + (at - knots[left]) * (np.diff(heights) / np.diff(knots))[left]
    return found
