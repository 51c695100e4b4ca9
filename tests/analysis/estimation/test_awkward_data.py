"""Too little data, gaps and impossible designs give a clear result or a clear error."""

import json
from dataclasses import asdict

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rrt_field import RrtFieldError, differences, distribution, estimate
from rrt_field.analysis.estimation.running import running_estimate
from rrt_field.analysis.scoring.samples import scored_samples
from rrt_field.reporting.figures import figures, sentence
from tests.analysis.tables import asked, table
from tests.studies import KEYS, question, study


def direct(answers, design, **columns):
    planned = study(question("direct"), design=design)
    return estimate(planned, table(planned, answers, **columns))[0]


def warns(found, words):
    return any(words in warning for warning in found.warnings)


@pytest.mark.parametrize("answers", [[], [None, None]])
def test_no_answers_give_no_figures(answers):
    found = direct(answers, {"population": 10})
    assert (found.n, found.mean, found.total) == (0, None, None) and warns(found, "no answers")


def test_one_answer_gives_an_estimate_without_an_error():
    found = direct([7, None], {"population": 10})
    assert (found.mean.estimate, found.total.estimate, found.mean.se, found.total.low) == (7, 70, None, None)
    assert warns(found, "One answer") and warns(found, "1 of 2 answers is missing")


def test_one_cluster_gives_no_standard_error_of_zero():
    found = direct([1, 5, 9], {"clusters": "block"}, block=[1, 1, 1])
    assert found.mean.se is None and warns(found, "single first-stage unit")


def test_equal_answers_are_not_passed_off_as_certainty():
    found = direct([0.1] * 7, {"weight": "w"}, w=[1.1, 2.3, 3, 4, 5, 6, 7])
    assert found.mean.se == 0 and warns(found, "no spread")


def test_a_census_asked_directly_is_exact():
    found = direct([1, 2, 6], {"population": 3})
    assert (found.total.low, found.total.high, found.warnings) == (9, 9, ())


def test_a_stratum_without_answers_means_no_total():
    found = direct([1, 3, None], {"strata": "region", "weight": "w"}, region=["N", "N", "S"], w=[5, 5, 5])
    assert (found.mean.estimate, found.total) == (2, None) and warns(found, "No answer in the stratum 'S'")


def test_a_lonely_stratum_is_centred_on_the_overall_mean():
    found = direct([1, 3, 8], {"strata": "region", "weight": "w"}, region=["N", "N", "S"], w=[1, 1, 1])
    assert found.total.se**2 == pytest.approx(2 * (1 + 1) + (8 - 4) ** 2) and warns(found, "stratum 'S'")


def test_rows_outside_the_population_are_not_missing_and_add_nothing():
    found = direct([4, 6, None, None, 99], {"population": 50}, eligible=[True, True, True, False, False])
    assert (found.n, found.missing, found.mean.estimate, found.total.estimate) == (2, 1, 5, 30 * 5)


def test_an_estimate_outside_the_bounds_is_kept_and_flagged():
    planned = study(question("warner"))
    (found,) = estimate(planned, table(planned, [0] * 9 + [1]))
    assert found.mean.estimate == pytest.approx(-0.5) and warns(found, "outside the possible range")


@pytest.mark.parametrize(
    ("design", "numbers", "message"),
    [
        ({"weight": "x"}, [1, 0, 0], "row 2, 'x' must be a weight above 0.*1 more row"),
        ({"weight": "x"}, [1, 2, None], "row 3, 'x' is empty"),
        ({"probability": "x"}, [0.5, 1.5, 1], "row 2, 'x' must be a probability"),
        ({"population": "x"}, [2, 2, 2], "'x' gives a population smaller than the 3 units"),
        ({"population": "x"}, [9, 9, 8], "row 3, 'x' must be the same"),
        ({"population": 2}, [1, 1, 1], r"'population' \(2\) is smaller than the sample"),
    ],
)
def test_an_impossible_design_is_refused_by_row_and_column(design, numbers, message):
    with pytest.raises(RrtFieldError, match=message):
        direct([1, 2, 3], design, x=numbers)


def test_a_walk_up_without_a_weight_is_left_out_and_counted():
    found = direct([1, 3, 100], {"weight": "w"}, w=[2, 2, None], interview_id=["a", "b", "c"])
    assert (found.n, found.total.estimate) == (2, 8) and warns(found, "'w': 1 row, 1 with answers")


def test_with_only_walk_ups_the_design_is_set_aside():
    found = direct([1, 3], {"strata": "region", "weight": "w"}, interview_id=["a", "b"])
    assert (found.mean.estimate, found.total) == (2, None) and warns(found, "count equally")


def test_a_stage_without_a_population_size_is_pointed_out():
    design = {"clusters": ["block", "home"], "population": "blocks"}
    assert warns(direct([1, 2, 3], design, block=[1, 1, 2], home=[1, 2, 1], blocks=[9] * 3), "no column for 'home'")


DESIGNS = [
    {},
    {"population": 40},
    {"strata": "region", "probability": "pi"},
    {"strata": "region", "clusters": "block", "weight": "w"},
    {"strata": "region", "clusters": ["block", "home"], "population": ["blocks", "homes"]},
]


@settings(max_examples=400)
@given(
    name=st.sampled_from(list(KEYS)),
    design=st.sampled_from(DESIGNS),
    size=st.integers(0, 40),
    variety=st.integers(1, 3),
    missing=st.sampled_from([0, 0.3, 0.9]),
    seed=st.integers(0, 1000),
)
def test_any_small_table_gives_finite_ordered_figures(name, design, size, variety, missing, seed):
    planned, rng = study(question(name), design=design), np.random.default_rng(seed)
    region, block, home, sex, value = rng.integers(variety, size=(5, size))
    values = value % 2 if name in ("warner", "forced", "choice") else value * 40_000
    numbers = {"pi": rng.choice([1, 0.01], size), "w": rng.choice([1e-6, 3, 1e6], size)}
    numbers |= {"blocks": [variety] * size, "homes": [3] * size}
    labels = {"region": region, "block": block, "home": home, "sex": sex}
    gaps = {"missing": rng.random(size) < missing, "eligible": rng.random(size) > missing / 3}
    responses = asked(planned, values, rng, **gaps, **labels, **numbers)
    found = list(running_estimate(scored_samples(planned, responses)[0])[:3])
    for method in planned.question().technique.methods:
        found += estimate(planned, responses, by="sex", method=method)
    for each in found:
        assert sentence(each, planned.question()) and figures(each.total, planned.question(), total=True)
        assert each.mean is not None or each.warnings
    intervals = [interval for each in found for interval in (each.mean, each.total)]
    if {0, 1} <= set(sex):
        intervals += (each.mean for each in differences(planned, responses, by="sex", first="0", second="1"))
    if name == "disclosed" and max(each.n for each in found) >= 20:
        fit = distribution(planned, responses)
        intervals += [fit.median, *fit.quartiles, *(share for _, share in fit.curve)]
    for interval in filter(None, intervals):
        assert json.dumps(asdict(interval), allow_nan=False)
        assert interval.low is None or interval.low <= interval.estimate <= interval.high
