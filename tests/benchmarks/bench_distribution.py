"""How often the 95% intervals of the quartiles and of the share below a poverty line hold the truth, at n = 1,000."""

import numpy as np

from tests.analysis.coverage import SHAPES, WAGE_MODEL, distribution_coverage, heaped
from tests.benchmarks.figures import Figure
from tests.studies import question

SAMPLES = 1_500
NEAR_A_LIMIT = 5_000  # The heaped populations' shares lie within a point of the target's ends.


def measure():
    rng = np.random.default_rng(2026)
    for name, shape in SHAPES.items():
        yield from _figures(f"{name}, simple", shape, NEAR_A_LIMIT if name == "heaped" else SAMPLES, rng)
        yield from _figures(f"{name}, two stages", shape, SAMPLES, rng, two_stages=True)
    yield from _figures("all on multiples of 5,000", _wholly_heaped, NEAR_A_LIMIT, rng)
    # With few thresholds a quantile's interval ends on them, and holds the truth more often than 95%.
    coarse = question("disclosed", lower=5000, step=5000)
    yield from _figures("skewed, step 5,000", SHAPES["skewed"], SAMPLES, rng, most=None, keys=coarse)


def _wholly_heaped(ranks, rng):
    return heaped(WAGE_MODEL.quantile(ranks), rng, on_5000=1)


def _figures(setting, shape, samples, rng, most=98, **design):
    for name, coverage in distribution_coverage(shape, samples, rng, **design).items():
        target = (90, most) if name in ("median", "share") else (None, None)
        yield Figure(f"{setting}: {name}", 100 * coverage, "%", *target, f"{samples:,} samples")
