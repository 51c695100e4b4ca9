"""Weighted least squares of the scores, and the logistic likelihood of randomized yes/no answers."""

from dataclasses import dataclass

import numpy as np

from rrt_field.basics.arrays import Floats

_MOST_STEPS, _MOST_HALVINGS, _LONGEST_STEP = 100, 30, 5
_SETTLED, _FLAT, _FURTHEST = 1e-9, 1e-9, 200


@dataclass(frozen=True, eq=False, repr=False)
class Fit:
    """The coefficients solve Σ w·x·gain·residual = 0. `bread` is the inverse of that sum's expected slope."""

    coefficients: Floats
    bread: Floats
    residuals: Floats
    gains: Floats | float = 1


class SeparationError(Exception):
    """The likelihood keeps rising in this `direction`, so it has no maximum."""

    def __init__(self, direction: Floats) -> None:
        self.direction = direction


def linear_fit(x: Floats, scores: Floats, weights: Floats, gram: Floats) -> Fit:
    bread = np.linalg.inv(gram).astype(float)
    coefficients = bread @ (x @ (weights * scores))
    coefficients += bread @ (x @ (weights * (scores - coefficients @ x)))  # Mends the rounding.
    return Fit(coefficients, bread, scores - coefficients @ x)


def logistic_fit(x: Floats, scores: Floats, weights: Floats, low: Floats, high: Floats) -> Fit:
    """Each score is `low` or `high`, and unbiased for a chance π. So it is `high` with chance (π − low)/(high − low).

    That one form covers every yes/no technique, and an open answer. It needs an intercept as the first line of `x`.
    """
    is_high, shares = scores > (low + high) / 2, weights / weights.sum()

    def chances(coefficients: Floats) -> tuple[Floats, Floats]:
        odds = np.exp(np.clip(coefficients @ x, -_FURTHEST, _FURTHEST))
        return odds / (1 + odds), 1 / (1 + odds)

    def likelihood(coefficients: Floats) -> float:
        yes, no = chances(coefficients)
        return float(shares @ np.log(np.where(is_high, yes - low, high - 1 + no)))

    share, coefficients = np.clip(shares @ scores, 0.05, 0.95), np.zeros(len(x))
    coefficients[0] = np.log(share / (1 - share))
    reached = likelihood(coefficients)
    for _ in range(_MOST_STEPS):
        yes, no = chances(coefficients)
        gains, residuals = yes * no / ((yes - low) * (high - 1 + no)), np.where(is_high, high - 1 + no, low - yes)
        slopes = gains * residuals
        expected = (x * (shares * gains * yes * no)) @ x.T
        strengths, directions = np.linalg.eigh(expected)
        if strengths[0] < _FLAT * max(strengths[-1], 1e-3):
            raise SeparationError(directions[:, 0])
        observed = (x * (shares * slopes * (slopes + yes - no))) @ x.T
        # Far from the maximum this likelihood need not be concave, and Newton's step would then lead downhill.
        step = np.linalg.solve(observed if np.linalg.eigvalsh(observed)[0] > 0 else expected, x @ (shares * slopes))
        if abs(step).max() < _SETTLED:
            return Fit(coefficients + step, np.linalg.inv(expected) / weights.sum(), residuals, gains)
        step *= min(1, _LONGEST_STEP / abs(step).max())
        for _ in range(_MOST_HALVINGS):
            if (tried := likelihood(coefficients + step)) >= reached - 1e-14:
                break
            step /= 2
        coefficients, reached = coefficients + step, tried
    raise SeparationError(directions[:, 0])
