"""Made-up populations with long tails and heaps of zeros. The open amounts' constants were not chosen on these."""

import numpy as np

from tests.studies import study

SIZE = 20_000
_SHARES = [0.25, 0.5, 0.75, 0.9]


def _with_zeros(share, values, rng):
    return np.where(rng.random(SIZE) < share, 0, values)


POPULATIONS = {
    "wages": lambda rng: np.round(1800 * rng.lognormal(0, 0.45, SIZE) * (1 + rng.pareto(3.2, SIZE))),
    "spending": lambda rng: 40 + 260 * rng.gamma(3, 1, SIZE) / rng.gamma(5, 1, SIZE),
    "earnings, 30% zeros": lambda rng: _with_zeros(0.3, np.round(15_000 * rng.weibull(1.15, SIZE), -1), rng),
    "drinks, 55% zeros": lambda rng: _with_zeros(0.55, 1.0 + rng.negative_binomial(0.8, 0.12, SIZE), rng),
    "medical bills, 20% zeros": lambda rng: _with_zeros(0.2, rng.lognormal(4.5, 1.4, SIZE), rng),
    "net wealth, 30% negative": lambda rng: np.round(rng.lognormal(8.8, 1.4, SIZE) - rng.lognormal(7.9, 1.0, SIZE)),
}


def population(name):
    return POPULATIONS[name](np.random.default_rng(11))


def rough_prior(values):
    """The quartiles and the 90th percentile, all a fifth too low."""
    return {
        "family": "quantiles",
        "probabilities": _SHARES,
        "values": (0.8 * np.quantile(values, _SHARES)).round(2).tolist(),
    }


def open_study(values, design=None, **keys):
    counts = not (values % 1).any() and np.quantile(values, 0.9) < 100
    keys = {"thresholds": "open", "prior": rough_prior(values), **({"step": 1} if counts else {}), **keys}
    return study({"id": "y", "subject": "y", "technique": "disclosed", **keys}, design=design or {})
