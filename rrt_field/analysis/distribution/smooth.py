"""A smooth rising curve through yes/no answers at known amounts.

Its log-odds are straight on a logarithmic scale, which is a log-logistic distribution, and bend as far as the answers
call for. Fits of several stiffnesses are averaged by their evidence.
"""

import numpy as np

from rrt_field.analysis.grouping import sums
from rrt_field.basics.arrays import Floats

_BINS, _KNOTS = 72, 18
_STIFFNESS = 10.0 ** np.arange(-2, 4.1, 0.75)
_ROUNDS = 12
_LONGEST_STEP = 3.0
_RIDGE = 1e-4


class SmoothCurve:
    """`short` is 1 where the value was below its threshold. The scale is even within about `unit` of zero."""

    def __init__(self, thresholds: Floats, short: Floats, weights: Floats, unit: float) -> None:
        self._unit = unit
        places = np.arcsinh(thresholds / unit)
        distinct = np.unique(places)
        spread_out = np.quantile(np.r_[places, distinct], np.linspace(0, 1, _BINS + 1), method="nearest")
        self._knots = np.unique(spread_out[:: _BINS // _KNOTS])
        bins = np.searchsorted(np.unique(spread_out), places, side="right") - 1
        asked = sums(bins, weights, 0)
        centres = sums(bins, weights * places, 0) / asked
        basis = np.array([np.interp(centres, self._knots, row) for row in np.eye(len(self._knots))]).T
        odds = _averaged_fit(basis, asked, sums(bins, weights * short, 0), _roughness(self._knots))
        self._odds = (np.maximum.accumulate(odds) + np.minimum.accumulate(odds[::-1])[::-1]) / 2

    def share_at(self, amount: float) -> float:
        return float(_chance(np.interp([np.arcsinh(amount / self._unit)], self._knots, self._odds))[0])

    def amount_at(self, share: float) -> float:
        """Infinite if the curve does not pass through this share."""
        place = np.interp(np.log(share / (1 - share)), self._odds, self._knots, left=-np.inf, right=np.inf)
        return float(self._unit * np.sinh(place))


def _roughness(knots: Floats) -> Floats:
    """The integral of the squared second derivative, on a scale where the middle half of the knots spans 1."""
    gaps = np.diff(knots) / np.ptp(np.quantile(knots, [0.25, 0.75]))
    bends = np.diff(np.diff(np.eye(len(knots)), axis=0) / gaps[:, None], axis=0)
    roughness: Floats = bends.T @ (bends / ((gaps[1:] + gaps[:-1]) / 2)[:, None])
    return roughness


def _averaged_fit(basis: Floats, asked: Floats, short: Floats, roughness: Floats) -> Floats:
    """Penalised logistic regressions by Newton's method, a row for each stiffness, weighed by Laplace's formula."""
    knots = basis.shape[1]
    penalties = _STIFFNESS[:, None, None] * roughness + _RIDGE * np.eye(knots)
    fits = np.zeros((len(_STIFFNESS), knots))
    for _ in range(_ROUNDS):
        chances = _chance(fits @ basis.T)
        curvature = (basis.T * (asked * chances * (1 - chances))[:, None, :]) @ basis + penalties
        slope = (short - asked * chances) @ basis - (penalties @ fits[..., None])[..., 0]
        step = np.linalg.solve(curvature, slope[..., None])[..., 0]
        fits += step / np.maximum(np.abs(step).max(axis=1, keepdims=True) / _LONGEST_STEP, 1)
        if np.abs(step).max() < 0.02:
            break
    odds = fits @ basis.T
    evidence = (odds @ short - np.logaddexp(0, odds) @ asked) - np.einsum("si,sij,sj->s", fits, penalties, fits) / 2
    evidence += ((knots - 2) * np.log(_STIFFNESS) - np.linalg.slogdet(curvature)[1]) / 2
    averaged: Floats = np.average(fits, axis=0, weights=np.exp(evidence - evidence.max()))
    return averaged


def _chance(odds: Floats) -> Floats:
    chances: Floats = (1 + np.tanh(odds / 2)) / 2
    return chances
