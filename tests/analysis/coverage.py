"""How often the intervals hold the truth, by seeded simulation. Tests run it briefly and the benchmarks at length."""

import numpy as np
from scipy.special import ndtr

from rrt_field.analysis.distribution.curve import distribution
from rrt_field.analysis.estimation.estimates import bare_estimate
from rrt_field.analysis.scoring.samples import scored_samples
from rrt_field.analysis.scoring.scores import score
from rrt_field.techniques.priors import LogLogistic
from tests.analysis.simple_means import simple_means
from tests.analysis.tables import asked
from tests.studies import WAGES, question, study

TECHNIQUES = {
    **{name: question(name) for name in ("hidden", "disclosed", "switching")},
    "disclosed with a prior": question("disclosed", prior=WAGES),
    "disclosed, tuned": question("disclosed", prior=WAGES, thresholds="tuned"),
    "switching with a prior": question("switching", prior=WAGES),
    **{name: question(name) for name in ("eriksson", "chaudhuri", "warner", "forced", "direct")},
}
WAGE_MODEL = LogLogistic(shape=WAGES["shape"], scale=WAGES["scale"], location=WAGES["location"])
TWO_STAGES = {"strata": "region", "clusters": ["district", "home"], "population": ["districts", "homes"]}
POVERTY_LINE = 15_000

_DISTRICTS = np.array([40, 60, 60, 80, 120])
_HOMES = 40
_CORRELATION = 0.1


def heaped(values, rng, on_5000=0.3, on_1000=0.5):
    habit = rng.random(values.shape)
    unit = np.where(habit < on_5000, 5000, np.where(habit < on_5000 + on_1000, 1000, 10))
    return np.round(values / unit) * unit


def two_peaked(ranks, rng):
    peaks = np.where(rng.random(ranks.shape) < 0.4, 0.6, 1.6)
    return peaks * 21_000 * (ranks / (1 - ranks)) ** (1 / 10)


SHAPES = {
    "skewed": lambda ranks, rng: WAGE_MODEL.quantile(ranks),
    "two-peaked": two_peaked,
    "heaped": lambda ranks, rng: heaped(WAGE_MODEL.quantile(ranks), rng),
}


def true_values(technique, wages):
    """What people hold, and what the scores estimate. For a yes/no item, 30% of people hold it."""
    if technique.name in ("warner", "forced"):
        values = (wages > WAGE_MODEL.quantile(np.array(0.7))).astype(float)
        return values, values
    if technique.bounds is None:
        return wages, wages
    return wages, np.floor(np.clip(wages, *technique.bounds) / technique.step) * technique.step


def simple_coverage(keys, size, replications, rng, *, census=False):
    """Each sample is from a population of its own: itself in a census, and else ten times its size."""
    technique = study(keys).question().technique
    population = size if census else 10 * size
    held = 0
    for _ in range(replications // 200):
        values, estimated = true_values(technique, WAGE_MODEL.quantile(rng.random((200, population))))
        method, truth = technique.default_method, estimated.mean(axis=1)
        scores = score(technique, technique.respond(values[:, :size], rng), method)
        means = simple_means(scores, technique, method, population)
        held += np.count_nonzero((means.low - 1e-6 <= truth) & (truth <= means.high + 1e-6))
    return held / replications


def clustered_ranks(rng):
    """A row for each district. Regions differ in level, and neighbours are alike."""
    level = np.repeat(np.linspace(0.4, -0.4, len(_DISTRICTS)), _DISTRICTS)[:, None]
    shared = rng.normal(0, _CORRELATION**0.5, level.shape)
    return ndtr(0.95 * (level + shared + rng.normal(0, (1 - _CORRELATION) ** 0.5, (len(level), _HOMES))))


def two_stage_table(planned, values, size, rng):
    """The same number of districts from each of five unequal regions, and 2 homes a district if n = 50, else 10."""
    homes = 2 if size <= 50 else 10
    each = size // homes // len(_DISTRICTS)
    starts = np.cumsum(_DISTRICTS) - _DISTRICTS
    chosen = np.concatenate([at + rng.permutation(count)[:each] for at, count in zip(starts, _DISTRICTS, strict=True)])
    home = rng.random((len(chosen), _HOMES)).argsort(axis=1)[:, :homes].ravel()
    district, region = np.repeat(chosen, homes), np.repeat(np.arange(len(_DISTRICTS)), each * homes)
    sizes = {"districts": _DISTRICTS[region], "homes": np.full(size, _HOMES)}
    return asked(planned, values[district, home], rng, region=region, district=district, home=home, **sizes)


def two_stage_coverage(keys, size, replications, rng):
    planned = study(keys, design=TWO_STAGES)
    held = 0
    for _ in range(replications // 50):
        values, estimated = true_values(planned.question().technique, WAGE_MODEL.quantile(clustered_ranks(rng)))
        truth = estimated.mean()
        for _ in range(50):
            mean = bare_estimate(scored_samples(planned, two_stage_table(planned, values, size, rng))[0]).mean
            held += mean.low <= truth <= mean.high
    return held / replications


def distribution_coverage(shape, replications, rng, *, two_stages=False, keys=TECHNIQUES["disclosed"]):
    """For the lower quartile, the median, the upper quartile and the share below the poverty line, at n = 1,000."""
    planned = study(keys, design=TWO_STAGES if two_stages else {})
    held = np.zeros(4)
    for _ in range(replications // 50):
        values = shape(clustered_ranks(rng), rng)
        truths = [*np.quantile(values, [0.25, 0.5, 0.75], method="inverted_cdf"), (values < POVERTY_LINE).mean()]
        for _ in range(50):
            if two_stages:
                table = two_stage_table(planned, values, 1000, rng)
            else:
                table = asked(planned, rng.choice(values.ravel(), 1000, replace=False), rng)
            found = distribution(planned, table)
            intervals = [found.quartiles[0], found.median, found.quartiles[1], found.share_below(POVERTY_LINE)]
            held += [each.low <= truth <= each.high for each, truth in zip(intervals, truths, strict=True)]
    return dict(zip(("lower quartile", "median", "upper quartile", "share"), held / replications, strict=True))
