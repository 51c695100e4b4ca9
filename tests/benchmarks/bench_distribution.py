"""How often the 95% intervals of the quartiles and of the share below a poverty line hold the truth, at n = 1,000."""

import numpy as np

from tests.analysis.coverage import SHAPES, WAGE_MODEL, distribution_coverage, heaped
from tests.benchmarks.figures import Figure
from tests.studies import question

SAMPLES = 1_500


def measure():
    rng = np.random.default_rng(2026)
    for name, shape in SHAPES.items():
        for design in ("simple", "two stages"):
            found = distribution_coverage(shape, SAMPLES, rng, two_stages=design != "simple")
            yield from _figures(f"{name}, {design}", found, most=98)
    # Where a quantile sits on a large heap, or thresholds are few, any valid interval holds it more often than 95%.
    found = distribution_coverage(lambda ranks, rng: heaped(WAGE_MODEL.quantile(ranks), rng, 1), SAMPLES, rng)
    yield from _figures("all on multiples of 5,000", found)
    coarse = question("disclosed", lower=5000, step=5000)
    yield from _figures("skewed, step 5,000", distribution_coverage(SHAPES["skewed"], SAMPLES, rng, keys=coarse))


def _figures(setting, found, most=None):
    for name, coverage in found.items():
        yield Figure(f"{setting}: {name}", 100 * coverage, "%", 90, most, f"{SAMPLES:,} samples")
