"""Student's t for a 95% interval. Loading scipy for it would take a third of a small estimate's time."""

import math
from functools import cache

import numpy as np

from rrt_field.basics.arrays import Floats

_Z = 1.959963984540054
_SERIES = (  # Abramowitz and Stegun, 26.7.5: the terms in 1/ν to 1/ν⁴.
    (_Z**3 + _Z) / 4,
    (5 * _Z**5 + 16 * _Z**3 + 3 * _Z) / 96,
    (3 * _Z**7 + 19 * _Z**5 + 17 * _Z**3 - 15 * _Z) / 384,
    (79 * _Z**9 + 776 * _Z**7 + 1482 * _Z**5 - 1920 * _Z**3 - 945 * _Z) / 92160,
)
_SERIES_IS_EXACT = 500


def student_t(degrees_of_freedom: Floats | int) -> Floats:
    """The 97.5% point, for whole degrees of freedom. NaN for fewer than one."""
    distinct, places = np.unique(degrees_of_freedom, return_inverse=True)
    points = np.array([_point(int(each)) if each >= 1 else np.nan for each in distinct.tolist()])
    return np.asarray(points[places]).reshape(np.shape(degrees_of_freedom))


@cache
def _point(degrees: int) -> float:
    t = _Z + sum(term / degrees**power for power, term in enumerate(_SERIES, 1))
    if degrees < _SERIES_IS_EXACT:
        peak = math.exp(math.lgamma((degrees + 1) / 2) - math.lgamma(degrees / 2)) / math.sqrt(degrees * math.pi)
        for _ in range(6):  # Newton's method.
            t -= (_chance_within(t, degrees) - 0.95) / (2 * peak * (1 + t * t / degrees) ** (-(degrees + 1) / 2))
    return t


def _chance_within(t: float, degrees: int) -> float:
    """Between −t and t, by the finite sums of Abramowitz and Stegun, 26.7.3 and 26.7.4."""
    angle, is_odd = math.atan(t / math.sqrt(degrees)), degrees % 2
    term, total = math.sin(angle) * math.cos(angle) ** is_odd, 0.0
    for step in range(2 + is_odd, degrees + 1, 2):
        total += term
        term *= math.cos(angle) ** 2 * (step - 1) / step
    return (angle + total) * 2 / math.pi if is_odd else total
