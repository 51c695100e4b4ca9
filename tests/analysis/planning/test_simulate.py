import tracemalloc

import numpy as np
import pytest
from scipy import stats

from rrt_field.analysis.planning.paper import largest_gaps, reproduce_paper
from rrt_field.analysis.planning.plan import plan
from rrt_field.analysis.planning.scorers import Estimator, PlainScorer, TableScorer
from rrt_field.analysis.planning.simulate import simulate
from rrt_field.errors import AnalysisError, CancelledError
from tests.studies import WAGES, question, study

SIZES = {"population_size": 200, "sample_size": 50, "populations": 2000, "replications": 15}
MILD = {"family": "moments", "mean": 24000, "sd": 9000}
SHARE = {"family": "share", "share": 0.2}


def run(technique="disclosed", keys=None, **options):
    return simulate(study(question(technique, **{"prior": MILD, **(keys or {})})), **{**SIZES, "seed": 1, **options})


@pytest.mark.parametrize(
    ("technique", "keys"),
    [
        ("hidden", {"wording": "mixed", "step": 1000}),
        ("disclosed", {"wording": "below", "alpha": 0.59, "upper": 30000}),
        ("disclosed", {"thresholds": "tuned"}),
        ("switching", {}),
        ("hidden", {"lower": 0, "upper": 1, "step": 0.1, "prior": {"family": "empirical", "values": [0, 0.3, 0.7, 2]}}),
        *((name, {}) for name in ("eriksson", "chaudhuri", "direct")),
        *((name, {"prior": SHARE}) for name in ("warner", "forced")),
    ],
)
def test_the_simulation_agrees_with_the_plan(technique, keys):
    planned = plan(study(question(technique, **{"prior": MILD, **keys})), sample_size=50, population_size=200)
    simulated = run(technique, keys)
    assert [row.method for row in simulated.methods] == [row.method for row in planned.methods]
    for found, exact in zip(simulated.methods, planned.methods, strict=True):
        assert found.mean == pytest.approx(planned.mean + exact.bias, abs=0.05 * exact.sd)
        assert (found.sd, found.se) == pytest.approx((exact.sd, exact.se), rel=0.02)
        assert found.rmse == pytest.approx(exact.rmse, rel=0.03)
        assert 0.93 < found.coverage < 0.98


def test_looking_scores_up_gives_what_scoring_each_answer_gives():
    technique = study(question("switching", prior=WAGES)).questions[0].technique
    estimator = Estimator("branch", technique, "branch")
    values = np.random.default_rng(1).uniform(0, 70000, (3, 50, 1))
    looked_up, scored = (
        next(scorer.summaries(scorer.prepare(values), np.random.default_rng(2)))
        for scorer in (TableScorer([estimator], np.random.default_rng()), PlainScorer(estimator))
    )
    assert looked_up.mean == pytest.approx(scored.mean, rel=1e-12)
    assert looked_up.variance == pytest.approx(scored.variance, rel=1e-12)


@pytest.mark.parametrize("size", [50, 1500])
def test_in_a_census_only_the_randomization_is_left(size):
    direct, basic = run("eriksson", population_size=size, sample_size=size, populations=20, replications=100).methods
    assert (direct.se, direct.coverage) == (pytest.approx(0, abs=1e-6), 1)
    assert basic.se > 100 and basic.coverage > 0.93


def test_tight_bounds_show_in_the_coverage_of_the_true_mean():
    _, basic = run("hidden", {"upper": 22000}).methods
    assert basic.coverage > 0.93 and basic.coverage_true < 0.1


def test_boxes_are_the_quantiles_of_the_estimates():
    curve = run(replications=60).methods[-1]
    normal = stats.norm(curve.mean, curve.sd).ppf([0.025, 0.25, 0.5, 0.75, 0.975])
    assert curve.box == pytest.approx(normal, abs=0.1 * curve.sd)


def test_fitted_is_added_on_request():
    *_, curve, fitted = run(fitted=True, populations=300).methods
    assert fitted.method == "fitted"
    assert fitted.mean == pytest.approx(curve.mean, abs=150) and curve.sd < fitted.sd < 1.15 * curve.sd


def test_a_seed_repeats_a_run_and_a_run_without_one_reports_its_own():
    first = run(seed=None, populations=5)
    assert run(seed=first.seed, populations=5) == first != run(seed=first.seed + 1, populations=5)


def test_progress_rises_to_the_number_of_samples_and_can_cancel():
    reports = []
    run(progress=lambda *steps: reports.append(steps))
    assert reports == sorted(set(reports)) and len(reports) > 10 and reports[-1] == (30000, 30000)

    def cancel(done, total):
        if done:
            raise CancelledError

    with pytest.raises(CancelledError):
        run(populations=10**9, replications=10**9, progress=cancel)


def test_memory_does_not_grow_with_the_number_of_samples():
    def peak(replications):
        tracemalloc.start()
        run("hidden", population_size=10, sample_size=2, populations=100, replications=replications)
        try:
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak(25_000) < 1.2 * peak(2_500)


@pytest.mark.parametrize(
    ("options", "advice"),
    [
        ({"sample_size": 201}, "Reduce the sample size or raise the population size"),
        ({"sample_size": 1}, "from 2 to"),
        ({"population_size": 10**9}, "from 2 to 10,000,000"),
        ({"populations": 0}, "number of populations"),
        ({"populations": 1, "replications": 1}, "Raise the number"),
        ({"seed": -1}, "seed"),
        ({"technique": "hidden", "fitted": True}, "Leave it out"),
        ({"keys": {"prior": None}}, "no 'prior'"),
    ],
)
def test_what_cannot_be_simulated_says_what_to_change(options, advice):
    with pytest.raises(AnalysisError, match=advice):
        run(**options)


def test_a_short_form_of_the_papers_study_is_near_its_tables():
    cells = reproduce_paper(populations=2000, replications=10, seed=1)
    assert len([cell for cell in cells if cell.paper_sd]) == 3 * 4 * 5
    assert {cell.method for cell in cells if not cell.paper_sd} == {"branch", "curve", "curve_tuned"}
    mean, randomized, direct = largest_gaps(cells)
    assert mean < 0.01 and randomized < 0.025 and direct < 0.05
