"""Open amounts from rough quartiles, on long-tailed populations at n = 1,000, judged against the true figures."""

import numpy as np

from rrt_field import distribution, simulate
from rrt_field.analysis.distribution.isotonic import RisingCurve
from tests.analysis.populations import POPULATIONS, open_study, population
from tests.analysis.tables import asked
from tests.benchmarks.figures import Figure

SIZE, MEANS, CURVES = 1000, 10_000, 600


def measure():
    for name in POPULATIONS:
        values = population(name)
        sizes = {"population_size": 1_000_000, "sample_size": SIZE, "populations": 1, "replications": MEANS}
        direct, _, curve = simulate(open_study(values), data=values, seed=2026, **sizes).methods
        yield Figure(f"{name}: the mean's coverage", 100 * curve.coverage_true, "%", 92, detail=f"{MEANS:,} samples")
        yield Figure(f"{name}: its RMSE against asking directly", curve.rmse / direct.rmse, at_most=2.25)
    for name in ("wages", "spending"):
        yield from _steadiness(name, population(name))


def _steadiness(name, values):
    planned, rng, line = open_study(values), np.random.default_rng(2026), 0.6 * np.median(values)
    truth = np.array([*np.quantile(values, [0.25, 0.5, 0.75]), np.mean(values < line)])
    smoothed, stepped = [], []
    for _ in range(CURVES):
        answers = asked(planned, rng.choice(values, SIZE), rng)
        found, column = distribution(planned, answers), answers.answers["y"]
        figures = found.quartiles[0], found.median, found.quartiles[1], found.share_below(line)
        smoothed.append([(each.estimate, each.low, each.high) for each in figures])
        steps = RisingCurve(column.threshold, 1 - column.answer, np.ones(SIZE))
        stepped.append([*map(steps.amount_at, (0.25, 0.5, 0.75)), steps.share_at(line)])
    estimates, low, high = np.moveaxis(smoothed, 2, 0)
    ratios = np.sqrt(((estimates - truth) ** 2).mean(axis=0) / ((stepped - truth) ** 2).mean(axis=0))
    covered = 100 * ((low <= truth) & (truth <= high)).mean(axis=0)
    for at, figure in enumerate(("lower quartile", "median", "upper quartile", "share")):
        yield Figure(f"{name}, {figure}: RMSE against the unsmoothed curve", ratios[at], at_most=0.75)
        yield Figure(f"{name}, {figure}: coverage", covered[at], "%", 92, detail=f"{CURVES} samples")
