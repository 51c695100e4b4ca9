"""One belief in the terms of another family, as a starting point for editing it."""

import math
from typing import Any

import numpy as np

from rrt_field.techniques.priors import Distribution, Empirical, LogLogistic, LogNormal, Moments, Quantiles

_SHARES = (0.1, 0.5, 0.9)
_LOGISTIC_SPAN, _NORMAL_SPAN = 2 * math.log(9), 2.5631  # From the 10% quantile to the 90%.


def restated(prior: Distribution, family: type[Distribution]) -> dict[str, Any]:
    """The keys of a prior of this family that is close to `prior`, to three digits. Empty if there is none."""
    low, median, high = prior.quantile(np.array(_SHARES)).tolist()
    mean, variance = prior.moments()
    keys: dict[str, Any] = {}
    if family is Quantiles:
        shares = {_short(value): share for value, share in zip((low, median, high), _SHARES, strict=True)}
        keys = {"probabilities": list(shares.values()), "values": list(shares)}
    elif family is Empirical:
        keys = {"values": [_short(value) for value in prior.quantile((np.arange(20) + 0.5) / 20).tolist()]}
    elif family is Moments and mean > 0 and math.isfinite(variance):
        keys = {"mean": _short(mean), "sd": _short(math.sqrt(variance))}
    elif family in (LogLogistic, LogNormal) and 0 < median < high:
        span = math.log(high / low) if low > 0 else 2 * math.log(high / median)
        keys = {"shape": _short(_LOGISTIC_SPAN / span if family is LogLogistic else span / _NORMAL_SPAN)}
        keys["scale"] = _short(median)
    return keys


def _short(number: float) -> float:
    rounded = float(f"{number:.3g}")
    return int(rounded) if rounded.is_integer() and abs(rounded) < 1e15 else rounded
