"""The figure that a supervisor publishes is judged against the true mean, not a capped one."""

import numpy as np
import pytest

from rrt_field import differences, distribution, estimate, plan, simulate
from rrt_field.reporting.figures import measure, named_quantiles, sentence
from tests.analysis.coverage import TWO_STAGES, clustered_ranks, two_stage_table
from tests.analysis.populations import POPULATIONS, open_study, population, rough_prior
from tests.analysis.tables import asked, table
from tests.studies import question, study


def simulated(planned, values, samples=2000):
    sizes = {"population_size": 1, "sample_size": 1000, "populations": 1, "replications": samples}
    return {each.method: each for each in simulate(planned, data=values, seed=5, **sizes).methods}


def warnings_of(planned, values, runs=20, size=1000):
    rng = np.random.default_rng(6)
    return [" ".join(estimate(planned, asked(planned, rng.choice(values, size), rng))[0].warnings) for _ in range(runs)]


@pytest.mark.parametrize("name", POPULATIONS)
def test_open_amounts_from_rough_quartiles_hold_the_true_mean(name):
    values = population(name)
    found = simulated(open_study(values), values)["curve"]
    assert found.coverage_true >= 0.92
    assert found.rmse <= 2.25 * values.std() / 1000**0.5
    assert not any(warnings_of(open_study(values), values))


def test_so_do_totals_domains_and_differences_in_two_stages():
    rng, held = np.random.default_rng(8), []
    values = np.quantile(population("medical bills, 20% zeros"), clustered_ranks(rng))
    planned = open_study(values.ravel(), TWO_STAGES)
    first, second = values[:40].mean(), values[40:100].mean()
    for _ in range(250):
        answers = two_stage_table(planned, values, 1000, rng)
        whole, region, *_ = estimate(planned, answers, by="region")
        (gap,) = differences(planned, answers, by="region", first="0", second="1")
        pairs = (
            (whole.mean, values.mean()),
            (whole.total, values.sum()),
            (region.mean, first),
            (gap.mean, first - second),
        )
        held.append([each.low <= truth <= each.high for each, truth in pairs])
    assert np.mean(held, axis=0).min() >= 0.92


@pytest.mark.parametrize("technique", ["hidden", "disclosed", "switching"])
@pytest.mark.parametrize("name", ["wages", "medical bills, 20% zeros"])
def test_the_planners_bounds_leave_a_small_bias_though_the_prior_is_low(technique, name):
    values = population(name)
    keys = {"lower": 0, "upper": 1000, "step": 10, "prior": rough_prior(values)}
    keys |= {"switch_at": 500} if technique == "switching" else {}
    best = plan(study(question(technique, **keys)), sample_size=1000).best
    chosen = study(question(technique, **{**keys, "step": None, **best.settings})).question().technique
    assert abs(chosen.targets(values).mean() - values.mean()) <= best.se / 3


@pytest.mark.parametrize("technique", ["hidden", "disclosed"])
@pytest.mark.parametrize(("name", "lower"), [("medical bills, 20% zeros", 0), ("net wealth, 30% negative", -10_000)])
def test_a_cap_that_matters_is_pointed_out_in_the_right_direction(technique, name, lower):
    values = population(name)
    upper = round(1.5 * np.quantile(values, 0.9), -1)
    found = warnings_of(study(question(technique, lower=lower, upper=upper, prior=rough_prior(values))), values)
    assert sum("may be too low" in each for each in found) >= 18 and not any("too high" in each for each in found)


@pytest.mark.parametrize("technique", ["hidden", "disclosed"])
def test_a_cap_far_out_is_seldom_mentioned(technique):
    values = population("wages")
    keys = {"lower": 0, "upper": round(10 * np.quantile(values, 0.9), -1), "prior": rough_prior(values)}
    assert sum(map(bool, warnings_of(study(question(technique, **keys)), values))) <= 2


def test_open_amounts_from_a_prior_in_the_wrong_unit_are_pointed_out():
    values = population("wages")
    assert all("may be too low" in each for each in warnings_of(open_study(values / 100), values, runs=5))


def test_a_long_reach_below_zero_is_no_sign_of_a_low_cap():
    values = -population("wages")
    keys = {"lower": round(10 * np.quantile(values, 0.1), -1), "upper": 100, "step": 10}
    assert not any("too low" in each for each in warnings_of(study(question("disclosed", **keys)), values + 90))


@pytest.mark.parametrize(
    ("keys", "limit"),
    [
        ({"lower": 15000}, ", counting values below 15,000 as that amount."),
        ({"step": 5000}, ", rounding values down to a multiple of 5,000."),
        ({"lower": 0, "step": 100}, None),
        ({"lower": -5000, "step": 1}, None),
    ],
)
def test_open_amounts_with_a_floor_or_a_coarse_step_do_not_claim_the_true_mean(keys, limit):
    prior = {"family": "moments", "mean": 24000, "sd": 12000}
    planned = study({"id": "y", "subject": "y", "technique": "disclosed", "thresholds": "open", "prior": prior, **keys})
    (found,) = estimate(planned, asked(planned, np.full(50, 24000), np.random.default_rng(0)))
    assert measure(planned.question()) == ("Capped mean" if limit else "Mean")
    assert sentence(found, planned.question()).endswith(limit or "00.")


def test_a_quantile_of_a_short_list_is_shown_as_one_of_its_amounts():
    planned, rng = (
        study({"id": "y", "subject": "y", "technique": "disclosed", "amounts": [125, 375, 1250]}),
        np.random.default_rng(0),
    )
    found = distribution(planned, asked(planned, rng.uniform(0, 1400, 600), rng))
    median = dict(named_quantiles(found, planned.question()))["Median"]
    assert (median.estimate, median.interval) == ("375", "375 to ≥ 1,250")


@pytest.mark.parametrize(
    ("draw", "sign"),
    [
        (lambda rng: rng.choice(np.arange(4, 70, 7), 100), "only 10 different ones"),
        (lambda rng: rng.integers(1, 50, 100), "lower than its chances give"),
        (lambda rng: rng.choice(np.r_[1:71, [5, 15, 25, 35, 45, 55, 65] * 4], 1500), "much more often"),
    ],
)
def test_amounts_that_do_not_fit_the_declared_draw_are_pointed_out(draw, sign):
    planned, rng = study(question("disclosed", lower=0, upper=70, step=1)), np.random.default_rng(1)
    amounts = draw(rng).astype(float)
    answers = planned.question().technique.respond_at(rng.uniform(0, 40, len(amounts)), amounts, rng)
    assert sign in estimate(planned, table(planned, answers))[0].warnings[0]


@pytest.mark.parametrize("size", [10, 40, 400])
@pytest.mark.parametrize(
    "keys", [{"upper": 70, "step": 1}, {"upper": 70, "step": 1, "lines": [9]}, {"amounts": [10, 60], "chances": [9, 1]}]
)
def test_fair_draws_are_not(keys, size):
    planned = study({"id": "y", "subject": "y", "technique": "disclosed", "lower": 0, **keys})
    assert not any("do not fit" in each for each in warnings_of(planned, np.arange(40.0), runs=60, size=size))
