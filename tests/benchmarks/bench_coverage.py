"""How often the 95% interval of each technique's default method holds the true mean."""

import numpy as np

from tests.analysis.coverage import TECHNIQUES, simple_coverage, two_stage_coverage
from tests.benchmarks.figures import Figure


def measure():
    rng = np.random.default_rng(2026)
    for name, keys in TECHNIQUES.items():
        for size, simple, clustered in ((50, 100_000, 6_000), (500, 10_000, 2_000)):
            found = simple_coverage(keys, size, simple, rng)
            yield Figure(f"{name}, simple, n = {size}", 100 * found, "%", 93, 97.5, f"{simple:,} samples")
            found = two_stage_coverage(keys, size, clustered, rng)
            yield Figure(f"{name}, two stages, n = {size}", 100 * found, "%", 93, 97.5, f"{clustered:,} samples")
            found = simple_coverage(keys, size, simple, rng, census=True)
            yield Figure(f"{name}, census of {size}", 100 * found, "%", 93, detail=f"{simple:,} populations")
