"""The paper's whole simulation study, with our methods added."""

from dataclasses import dataclass
from itertools import product

from rrt_field.analysis.planning.experiment import Experiment, run
from rrt_field.analysis.planning.paper_tables import ALPHA, LOWER, SIZES, TABLES, PaperTable
from rrt_field.analysis.planning.scorers import ASKED_DIRECTLY, Estimator, PlainScorer, Scorer, TableScorer
from rrt_field.analysis.planning.simulate import seeded
from rrt_field.basics.progress import Progress, no_progress
from rrt_field.techniques.disclosed import Disclosed
from rrt_field.techniques.priors import LogLogistic
from rrt_field.techniques.switching import Switching

WAGES = LogLogistic(shape=4.0379, scale=21_687, location=250)


@dataclass(frozen=True)
class PaperCell:
    """One estimator in one column of one table. The paper's figures are None for our own methods."""

    table: int
    population_size: int
    sample_size: int
    method: str
    mean: float
    sd: float
    coverage: float
    paper_mean: int | None
    paper_sd: int | None


def paper_estimators(table: PaperTable) -> list[Estimator]:
    """The four randomized ones, which share each draw."""
    disclosed = Disclosed(lower=LOWER, upper=table.upper, prior=WAGES)
    switching = Switching(lower=LOWER, upper=table.upper, switch_at=table.switch_at, prior=WAGES)
    return [
        Estimator("basic", disclosed, "basic"),
        Estimator("alpha", disclosed.changed(alpha=ALPHA), "alpha"),
        Estimator("alpha_opt", disclosed.changed(alpha=table.alpha_opt), "alpha"),
        Estimator("switching", switching, "switching"),
    ]


def reproduce_paper(
    populations: int, replications: int, seed: int, progress: Progress = no_progress
) -> list[PaperCell]:
    rng = seeded(seed)
    runs = list(product(TABLES, enumerate(SIZES)))
    cells = []
    for position, (table, (column, sizes)) in enumerate(runs):
        theirs = paper_estimators(table)
        disclosed, switching = theirs[0].technique, theirs[-1].technique
        scorers: list[Scorer] = [
            PlainScorer(ASKED_DIRECTLY),
            TableScorer(
                [*theirs, Estimator("branch", switching, "branch"), Estimator("curve", disclosed, "curve")], rng
            ),
            TableScorer([Estimator("curve_tuned", disclosed.changed(thresholds="tuned"), "curve")], rng),
        ]

        def report(done: int, total: int, before: int = position) -> None:
            progress(before * total + done, len(runs) * total)

        for row in run(Experiment(*sizes, populations, replications), WAGES, scorers, rng, report):
            mean, sd = (each[column] for each in table.rows[row.method]) if row.method in table.rows else (None, None)
            cells.append(PaperCell(table.number, *sizes, row.method, row.mean, row.sd, row.coverage, mean, sd))
    return cells


def largest_gaps(cells: list[PaperCell]) -> tuple[float, float, float]:
    """Relative to the paper: of any mean, of a randomized method's standard deviation, and of the direct one's."""
    means = [abs(cell.mean / cell.paper_mean - 1) for cell in cells if cell.paper_mean]
    sds = [(cell.method == ASKED_DIRECTLY.label, abs(cell.sd / cell.paper_sd - 1)) for cell in cells if cell.paper_sd]
    return max(means), max(gap for direct, gap in sds if not direct), max(gap for direct, gap in sds if direct)
