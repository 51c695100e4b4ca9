"""Simulate a question with the product's own scores and intervals."""

import secrets
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from rrt_field.analysis.planning.checks import prior_of, require_count
from rrt_field.analysis.planning.experiment import LARGEST_POPULATION, Experiment, run
from rrt_field.analysis.planning.plan import FITTED, fixed_methods
from rrt_field.analysis.planning.scorers import ASKED_DIRECTLY, Estimator, PlainScorer, Scorer, TableScorer
from rrt_field.analysis.planning.tally import SimulatedMethod
from rrt_field.basics.arrays import Floats
from rrt_field.basics.progress import Progress, no_progress
from rrt_field.basics.settings import LARGEST_NUMBER
from rrt_field.errors import AnalysisError
from rrt_field.study.model import Question, Study
from rrt_field.techniques.priors import Distribution
from rrt_field.techniques.threshold import ThresholdTechnique


@dataclass(frozen=True)
class Simulation:
    """`mean` is the true one. `methods` has asking directly and each method of the question. `seed` repeats the run.

    `data_size` is the number of earlier values that made up the population, if any did.
    """

    question: str
    experiment: Experiment
    seed: int
    mean: float
    methods: tuple[SimulatedMethod, ...]
    data_size: int | None = None


def simulate(
    study: Study,
    *,
    population_size: int,
    sample_size: int,
    populations: int,
    replications: int,
    seed: int | None = None,
    question: str | None = None,
    fitted: bool = False,
    data: Iterable[float] | None = None,
    progress: Progress = no_progress,
) -> Simulation:
    """Draw populations from a question's prior, and from each `replications` samples without replacement.

    With `data`, such as a column of an earlier survey, every population is those values, repeated whole until there
    are at least `population_size`. Everybody answers honestly,
    and the study's design is not used. `fitted` adds that method, which is slower.
    `progress` is called with the samples done and wanted, and may raise to stop the run. Raises `AnalysisError`.

        simulate(study, population_size=200, sample_size=50, populations=100, replications=1000, seed=1).methods
    """
    asked = study.question(question)
    technique = asked.technique
    values = None if data is None else _population(data, asked)
    source = prior_of(asked).realistic if values is None else values
    if values is not None:
        require_count("population size", population_size, 1, LARGEST_POPULATION)
        population_size = -(-population_size // len(values)) * len(values)
    experiment = Experiment(population_size, sample_size, populations, replications)
    if fitted and FITTED not in technique.methods:
        raise AnalysisError(f"The method '{FITTED}' does not suit a {technique.name} question. Leave it out.")
    seed = secrets.randbelow(10**9) if seed is None else seed
    rng = seeded(seed)
    estimators = [Estimator(method, technique, method) for method in fixed_methods(technique)]
    scorers: list[Scorer] = [PlainScorer(ASKED_DIRECTLY._replace(of_share=technique.is_share))]
    if isinstance(technique, ThresholdTechnique):
        scorers.append(TableScorer(estimators, rng))
    elif technique.randomized:
        scorers += map(PlainScorer, estimators)
    if fitted:
        scorers.append(PlainScorer(Estimator(FITTED, technique, FITTED)))
    methods = run(experiment, source, scorers, rng, progress)
    if isinstance(source, Distribution):
        return Simulation(asked.id, experiment, seed, source.moments()[0], methods)
    return Simulation(asked.id, experiment, seed, float(source.mean()), methods, len(source))


def _population(data: Iterable[float], question: Question) -> Floats:
    if not question.technique.prior_families:
        raise AnalysisError(f"'{question.id}' is a {question.technique.name} question, which cannot be simulated.")
    try:
        values: Floats = np.fromiter(data, dtype=float)
    except (TypeError, ValueError):
        raise AnalysisError("The data must be a list of numbers.") from None
    values = values[~np.isnan(values)]
    if len(values) < 2 or not (np.abs(values) < LARGEST_NUMBER).all():
        raise AnalysisError("The data must hold at least two numbers, each of at most 15 digits.")
    if question.technique.is_share and not np.isin(values, (0, 1)).all():
        raise AnalysisError(f"'{question.id}' is a yes/no item, so the data must be 1 for yes and 0 for no.")
    return values


def seeded(seed: int) -> np.random.Generator:
    require_count("seed", seed, 0, 2**63 - 1)
    return np.random.default_rng(seed)
