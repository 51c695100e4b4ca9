"""The paper's experiment: populations from a prior, and simple random samples without replacement from each."""

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial

import numpy as np

from rrt_field.analysis.estimation.intervals import Means
from rrt_field.analysis.estimation.simple_samples import means_from_summaries
from rrt_field.analysis.planning.checks import require_count, require_sample_fits
from rrt_field.analysis.planning.scorers import Scorer
from rrt_field.analysis.planning.tally import SimulatedMethod, Tally
from rrt_field.basics.arrays import Floats, Indices
from rrt_field.basics.progress import Progress
from rrt_field.errors import AnalysisError
from rrt_field.techniques.priors import Distribution

LARGEST_POPULATION = 10_000_000
LARGEST_SAMPLE = 1_000_000
_VALUES_AT_ONCE = 500_000
_PIECES_AT_ONCE = 20
_THREADS = 2


@dataclass(frozen=True)
class Experiment:
    """`replications` samples are drawn from each of the `populations`."""

    population_size: int
    sample_size: int
    populations: int
    replications: int

    def __post_init__(self) -> None:
        require_count("population size", self.population_size, 2, LARGEST_POPULATION)
        require_count("sample size", self.sample_size, 2, LARGEST_SAMPLE)
        require_count("number of populations", self.populations, 1, 10**9)
        require_count("number of replications", self.replications, 1, 10**9)
        require_sample_fits(self.sample_size, self.population_size)
        if self.samples < 2:
            raise AnalysisError("One sample has no spread. Raise the number of populations or of replications.")

    @property
    def samples(self) -> int:
        return self.populations * self.replications

    @property
    def answers_at_once(self) -> int:
        """Larger pieces keep the threads busier, but would leave a short run with few steps of progress."""
        return 200_000 if self.samples * self.sample_size > 10_000_000 else 100_000


def run(
    experiment: Experiment,
    source: Distribution | Floats,
    scorers: Sequence[Scorer],
    rng: np.random.Generator,
    progress: Progress,
) -> tuple[SimulatedMethod, ...]:
    """Populations are drawn from `source`, or else each is whole copies of it.

    Work goes in pieces of bounded size, so memory does not grow with the number of samples.

    The populations of a piece are sampled at the same positions, which saves most of the cost of sampling. Their
    values are independent, and so are the draws, so each population still gets independent simple random samples.
    """
    near = float(source.quantile(np.array([0.5]))[0] if isinstance(source, Distribution) else np.median(source))
    tallies = [[Tally(each.label, experiment.samples, near) for each in scorer.estimators] for scorer in scorers]
    done = 0
    for piece in _pieces(experiment.populations, _VALUES_AT_ONCE // experiment.population_size):
        values = _populations(source, len(piece), experiment.population_size, rng)
        for samples in _sample(experiment, values, scorers, tallies, rng):
            done += samples
            progress(done, experiment.samples)
        del values  # Or two large populations would be in memory at once.
    return tuple(tally.result() for own in tallies for tally in own)


def _sample(
    experiment: Experiment,
    values: Floats,
    scorers: Sequence[Scorer],
    tallies: list[list[Tally]],
    rng: np.random.Generator,
) -> Iterator[int]:
    """Tally every sample of the populations in the rows of `values`, and yield how many each piece has added."""
    size, count = experiment.population_size, experiment.sample_size
    true_means = values.mean(axis=1)
    seen_means = [scorer.estimators[0].technique.targets(values).mean(axis=1) for scorer in scorers]
    prepared = [scorer.prepare(values) for scorer in scorers]

    def estimate(positions: Indices, rows: slice, own_rng: np.random.Generator) -> list[list[Means]]:
        found = []
        for scorer, members in zip(scorers, prepared, strict=True):
            summaries = scorer.summaries(members[rows].take(positions, axis=1, mode="clip"), own_rng)
            pairs = zip(scorer.estimators, summaries, strict=True)
            found.append([means_from_summaries(*each, count, size, how.two_scores) for how, each in pairs])
        return found

    # Each piece has its own random stream and is tallied in order, so threads do not change the result.
    with ThreadPoolExecutor(_THREADS) as pool:
        for samples in _pieces(experiment.replications, experiment.answers_at_once // count):
            positions = _positions(size, count, len(samples), rng)
            pieces = [
                slice(each.start, each.stop)
                for each in _pieces(len(values), experiment.answers_at_once // positions.size)
            ]
            for batch in _pieces(len(pieces), min(_PIECES_AT_ONCE, count // 2)):  # Tiny samples give many results.
                chosen = pieces[batch.start : batch.stop]
                results = pool.map(partial(estimate, positions), chosen, rng.spawn(len(chosen)))
                for rows, found in zip(chosen, results, strict=True):
                    for own, seen, estimates in zip(tallies, seen_means, found, strict=True):
                        for tally, means in zip(own, estimates, strict=True):
                            tally.add(means.estimate, means.low, means.high, seen[rows], true_means[rows])
                    yield (rows.stop - rows.start) * len(samples)


def _pieces(count: int, most: int) -> Iterator[range]:
    most = max(most, 1)
    return (range(start, min(start + most, count)) for start in range(0, count, most))


def _populations(source: Distribution | Floats, count: int, size: int, rng: np.random.Generator) -> Floats:
    if not isinstance(source, Distribution):
        return np.tile(source, (count, size // len(source)))
    values = np.empty(count * size)
    for piece in _pieces(values.size, _VALUES_AT_ONCE):
        values[piece.start : piece.stop] = source.quantile(rng.random(len(piece)))
    return values.reshape(count, size)


def _positions(size: int, count: int, samples: int, rng: np.random.Generator) -> Indices:
    """A column for each sample. Shuffling a small population whole is quicker than a call for each sample."""
    if size * samples <= 10 * _VALUES_AT_ONCE and size <= 1_000:
        rows = rng.permuted(np.broadcast_to(np.arange(size), (samples, size)), axis=1)[:, :count]
    else:
        rows = np.array([rng.choice(size, count, replace=False) for _ in range(samples)])
    return np.ascontiguousarray(rows.T)
