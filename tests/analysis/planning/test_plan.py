import math
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from rrt_field.analysis.planning.bounds import cost
from rrt_field.analysis.planning.plan import plan
from rrt_field.errors import AnalysisError, RrtFieldError
from rrt_field.techniques.amounts.grid import Grid
from rrt_field.techniques.registry import TECHNIQUES
from tests.studies import WAGES, question, study

# The standard deviation at n = 50, for each of the paper's settings of M, T and its α.
SETTINGS = ((40000, 30000, 0.72), (60000, 45000, 0.59), (80000, 45000, 0.53))
REFERENCE = {
    "mean": (23209, 23976, 24166),
    "direct": (1755, 1755, 1755),
    "basic": (2333, 3497, 4378),
    "alpha 0.75": (1896, 2783, 3772),
    "alpha": (1874, 2634, 3396),
    "switching": (3838, 5733, 8243),
    "alpha_opt": (0.545, 0.535, 0.468),
    "alpha at its best": (1813, 2623, 3376),
    "branch": (2061, 3219, 3814),
    "best T": (21000, 23000, 24000),
    "branch at its best": (1903, 2635, 3171),
    "curve": (1796, 2440, 2911),
    "tuned": (1728, 2261, 2541),
}


def wages(technique="disclosed", **keys):
    return study(question(technique, **{"prior": WAGES, **keys}))


def sds(result):
    return {row.method: row.sd for row in result.methods}


@pytest.mark.parametrize("column", range(3))
def test_the_reference_table(column):
    upper, switch_at, alpha = SETTINGS[column]
    disclosed = plan(wages(upper=upper, step=1, alpha=alpha), sample_size=50)
    switching = plan(wages("switching", upper=upper, step=1, switch_at=switch_at), sample_size=50)
    others = {(row.method, row.variant.partition(" ")[0]): row.sd for row in disclosed.alternatives}
    found = {
        **sds(disclosed),
        **sds(switching),
        "mean": disclosed.mean + disclosed.bias,
        "alpha 0.75": sds(plan(wages(upper=upper, step=1, alpha=0.75), sample_size=50))["alpha"],
        "alpha_opt": disclosed.alpha_opt,
        "alpha at its best": others["alpha", "α"],
        "best T": switching.switch_opt,
        "branch at its best": others["branch", "T"],
        "tuned": others["curve", "tuned"],
    }
    assert found == pytest.approx({name: figures[column] for name, figures in REFERENCE.items()}, rel=0.001)


def test_gamma_and_the_bias_by_hand():
    values = {"family": "empirical", "values": [-10, 15, 20, 70]}
    result = plan(wages("hidden", lower=0, upper=40, step=10, prior=values), sample_size=4)
    # The method sees 0, 10, 20 and 40.
    assert (result.gamma, result.gamma_mean) == pytest.approx(((300 + 400) / 4 / 1600, 17.5 * 22.5 / 1600))
    row = result.chosen
    assert (row.bias_lower, row.bias_upper, row.bias_step, result.bias) == pytest.approx((2.5, -7.5, -1.25, -6.25))
    assert (row.sd, row.rmse) == pytest.approx((math.sqrt(17.5 * 22.5 / 4), math.sqrt(17.5 * 22.5 / 4 + 6.25**2)))


def test_a_known_population_lowers_the_standard_error_and_not_the_pooled_sd():
    known = study(question("hidden", prior=WAGES), design={"population": 50})
    (direct, basic), (_, unknown) = (plan(each, sample_size=50).methods for each in (known, wages("hidden")))
    assert basic.sd == unknown.sd == unknown.se
    assert direct.se == 0 < basic.se < unknown.se


def test_the_size_needed_allows_for_the_design_effect_and_the_response_rate():
    moments = wages("direct", prior={"family": "moments", "mean": 100, "sd": 50})
    row = plan(moments, sample_size=100, margin=5, design_effect=2, response_rate=0.5).chosen
    answers = math.ceil(2 * (stats.norm.ppf(0.975) * 50 / 5) ** 2)
    assert (row.answers_needed, row.cases_needed, row.se) == (answers, 2 * answers, pytest.approx(5 * math.sqrt(2)))


@pytest.mark.parametrize("population", [None, 5000])
def test_the_size_needed_is_the_least_that_gives_the_margin(population):
    def chosen(size):
        return plan(wages("hidden"), sample_size=size, margin=1000, population_size=population).chosen

    needed = chosen(50).answers_needed
    assert chosen(needed).se <= 1000 / stats.norm.ppf(0.975) < chosen(needed - 1).se


def test_a_margin_that_not_even_a_census_reaches_has_no_size():
    assert plan(wages("hidden"), sample_size=50, margin=1000, population_size=200).chosen.cases_needed is None


def test_a_wrong_prior_costs_what_the_same_question_would_give_in_that_population():
    higher = {**WAGES, "scale": 1.2 * 21687, "location": 300}
    believed, known = (plan(wages(prior=prior), sample_size=50).methods for prior in (WAGES, higher))
    assert believed[1].method == "basic" and believed[1].rmse_if_higher == pytest.approx(known[1].rmse)
    assert believed[3].method == "curve" and believed[3].rmse_if_higher > 1.01 * known[3].rmse


@pytest.mark.parametrize(("technique", "size"), [("hidden", 50), ("disclosed", 500), ("switching", 5000)])
def test_no_other_round_bounds_are_clearly_better(technique, size):
    given_study = wages(technique)
    result, asked = plan(given_study, sample_size=size), given_study.questions[0].technique
    best = cost(asked.changed(**result.best.settings), asked.prior, result.sampling)
    grids = product(range(0, 18001, 2000), range(30000, 150001, 5000))
    least = min(cost(asked.on_grid(Grid(*ends, 10)), asked.prior, result.sampling) for ends in grids)
    assert best.excess_bias == 0 and math.sqrt(best.error) <= 1.012 * math.sqrt(least.error)
    assert abs(result.best.bias) <= result.best.se / 3
    assert result.best.settings["lower"] % 1000 == result.best.settings["upper"] % 1000 == 0


def test_the_best_bounds_widen_with_the_sample_and_never_close_in_on_the_priors_mean():
    small, large = (plan(wages(), sample_size=size).best.settings for size in (20, 20000))
    assert large["lower"] < small["lower"] < 16000 and 30000 < small["upper"] < large["upper"]


def test_the_best_bounds_once_applied_are_the_best():
    first = plan(wages("switching"), sample_size=200).best
    again = plan(wages("switching", **first.settings), sample_size=200)
    assert again.best == again.chosen == first


def test_counts_get_whole_amounts_and_no_bias_from_the_step():
    counts = {"family": "empirical", "values": [0, 0, 0, 1, 2, 3, 5, 8, 14, 25]}
    best = plan(wages("hidden", lower=0, upper=100, step=5, prior=counts), sample_size=5000).best
    assert (best.settings, best.bias) == ({"lower": 0, "upper": 25}, pytest.approx(0))


def test_every_technique_that_suits_the_prior_is_compared():
    amounts = plan(wages("eriksson"), sample_size=50)
    yes_no = plan(wages("warner", prior={"family": "share", "share": 0.1}), sample_size=50)
    compared = {(row.technique, row.method) for each in (amounts, yes_no) for row in each.methods + each.alternatives}
    assert {technique for technique, _ in compared} == {
        name for name, each in TECHNIQUES.items() if each.prior_families
    }
    assert {method for _, method in compared} == {"direct", "basic", "alpha", "curve", "switching", "branch"}


def test_a_prior_without_a_variance_still_plans_a_bounded_question():
    direct, basic = plan(wages("hidden", prior={**WAGES, "shape": 1.8}), sample_size=50).methods
    assert (direct.sd, direct.cases_needed) == (math.inf, None)
    assert math.isfinite(basic.rmse) and -10 <= basic.bias_step <= 0


@pytest.mark.parametrize(
    ("keys", "options", "advice"),
    [
        ({"prior": None}, {}, "no 'prior'.*add one"),
        ({"technique": "choice", "prior": None}, {}, "nothing to plan"),
        ({"prior": {**WAGES, "shape": 0.9}}, {}, "Raise 'prior.shape'"),
        ({}, {"population_size": 49}, "Reduce the sample size or raise the population size"),
        ({}, {"sample_size": 0}, "sample size must be a whole number"),
        ({}, {"sample_size": 2.5}, "sample size must be a whole number"),
        ({}, {"margin": 0}, "margin must be above 0"),
        ({}, {"design_effect": math.nan}, "design effect"),
        ({}, {"response_rate": 70}, "such as 0.7"),
    ],
)
def test_what_cannot_be_planned_says_what_to_change(keys, options, advice):
    with pytest.raises(AnalysisError, match=advice):
        plan(wages(**keys), **{"sample_size": 50, **options})


sizes = st.sampled_from([1e-9, 1e-4, 0.3, 1, 1.01, 2, 7, 1234.5, 1e6, 1e11, 9e14])
numbers = sizes | sizes.map(lambda size: -size) | st.just(0)
priors = st.one_of(
    st.fixed_dictionaries(
        {"family": st.sampled_from(["loglogistic", "lognormal"]), "shape": sizes, "scale": sizes, "location": numbers}
    ),
    st.fixed_dictionaries({"family": st.just("moments"), "mean": sizes, "sd": sizes}),
    st.fixed_dictionaries({"family": st.just("empirical"), "values": st.lists(numbers, min_size=2, max_size=30)}),
    st.fixed_dictionaries(
        {
            "family": st.just("quantiles"),
            "probabilities": st.sampled_from([[0.1, 0.5, 0.9], [0.96, 0.97, 0.999], [1e-6, 0.001, 0.002]]),
            "values": st.lists(numbers, min_size=3, max_size=3, unique=True).map(sorted),
        }
    ),
)


@given(st.sampled_from(["hidden", "disclosed", "switching", "eriksson", "chaudhuri", "direct"]), priors)
def test_any_prior_gives_figures_or_a_message_about_the_prior(technique, prior):
    try:
        result = plan(wages(technique, prior=prior), sample_size=50)
    except RrtFieldError as error:
        assert "prior" in str(error)
    else:
        assert "nan" not in repr(result)


@pytest.mark.parametrize("line", [1, 13_000, 13_333])
def test_the_best_bounds_keep_a_line_and_still_cut_the_bias(line):
    found = plan(
        study(question("disclosed", lower=0, upper=45_000, step=1, prior=WAGES, lines=[line])), sample_size=1000
    )
    assert abs(found.bias) > found.chosen.se and abs(found.best.bias) < found.best.se / 3
    rows = [found.best, *(row for row in found.alternatives if row.technique == "disclosed")]
    assert {tuple(row.settings["lines"]) for row in rows} == {(line,)}
