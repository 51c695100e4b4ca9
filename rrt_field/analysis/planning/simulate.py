"""Simulate a question with the product's own scores and intervals."""

import secrets
from dataclasses import dataclass

import numpy as np

from rrt_field.analysis.planning.checks import prior_of, require_count
from rrt_field.analysis.planning.experiment import Experiment, run
from rrt_field.analysis.planning.plan import FITTED, fixed_methods
from rrt_field.analysis.planning.scorers import ASKED_DIRECTLY, Estimator, PlainScorer, Scorer, TableScorer
from rrt_field.analysis.planning.tally import SimulatedMethod
from rrt_field.basics.progress import Progress, no_progress
from rrt_field.errors import AnalysisError
from rrt_field.study.model import Study
from rrt_field.techniques.threshold import ThresholdTechnique


@dataclass(frozen=True)
class Simulation:
    """`mean` is the prior's. `methods` has asking directly and each method of the question. `seed` repeats the run."""

    question: str
    experiment: Experiment
    seed: int
    mean: float
    methods: tuple[SimulatedMethod, ...]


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
    progress: Progress = no_progress,
) -> Simulation:
    """Draw populations from a question's prior, and from each `replications` samples without replacement.

    Everybody answers honestly, and the study's design is not used. `fitted` adds that method, which is slower.
    `progress` is called with the samples done and wanted, and may raise to stop the run. Raises `AnalysisError`.

        simulate(study, population_size=200, sample_size=50, populations=100, replications=1000, seed=1).methods
    """
    asked = study.question(question)
    prior, technique = prior_of(asked), asked.technique
    experiment = Experiment(population_size, sample_size, populations, replications)
    if fitted and FITTED not in technique.methods:
        raise AnalysisError(f"The method '{FITTED}' does not suit a {technique.name} question. Leave it out.")
    seed = secrets.randbelow(10**9) if seed is None else seed
    rng = seeded(seed)
    estimators = [Estimator(method, technique, method) for method in fixed_methods(technique)]
    scorers: list[Scorer] = [PlainScorer(ASKED_DIRECTLY)]
    if isinstance(technique, ThresholdTechnique):
        scorers.append(TableScorer(estimators, rng))
    elif technique.randomized:
        scorers += map(PlainScorer, estimators)
    if fitted:
        scorers.append(PlainScorer(Estimator(FITTED, technique, FITTED)))
    return Simulation(asked.id, experiment, seed, prior.moments()[0], run(experiment, prior, scorers, rng, progress))


def seeded(seed: int) -> np.random.Generator:
    require_count("seed", seed, 0, 2**63 - 1)
    return np.random.default_rng(seed)
