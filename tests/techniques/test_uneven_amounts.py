"""Open and listed amounts, and lines."""

import hashlib
import math
from decimal import Decimal

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rrt_field import RrtFieldError, plan, thresholds
from rrt_field.basics import portable
from rrt_field.errors import StudyError
from rrt_field.study.versions import changes_of_meaning
from tests.studies import WAGES, question, study


def quartiles(*values):
    return {"family": "quantiles", "probabilities": [0.25, 0.5, 0.75, 0.9][: len(values)], "values": list(values)}


PAY = quartiles(17000, 22000, 29000, 38000)
OPEN = {"thresholds": "open", "prior": PAY}
LISTED = {"amounts": [10, 30, 60, 120], "chances": [3, 3, 2, 1]}
BOUNDS = {"lower": 7000, "upper": 60000, "step": 10}


def disclosed(**keys):
    return study({"id": "y", "subject": "y", "technique": "disclosed", **keys})


def fingerprint(planned):
    drawn = thresholds(planned)
    return hashlib.sha256(repr((drawn.amounts, drawn.probabilities)).encode()).hexdigest()[:12]


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({}, "ad76840d48ec"),
        ({"lines": [13_050], "lower": 5000, "step": 50}, "0c5040900a53"),
        ({"prior": quartiles(0, 0, 3, 10), "step": 1, "lines": [1, 14]}, "5ccce0287003"),
        ({"prior": quartiles(-400, 1600, 15_000, 48_000)}, "723df1374586"),
        ({"prior": quartiles(0.12, 0.3, 0.85)}, "6ff13398d2a4"),
        ({"prior": quartiles(163, 170, 177)}, "0c3d715c1a69"),
        ({"prior": WAGES}, "06e877c4c600"),
        ({"prior": {"family": "moments", "mean": 800, "sd": 900}}, "55f401cac807"),
        ({"prior": {"family": "empirical", "values": [0] * 30 + [1, 4]}}, "6e7864e91fb2"),
    ],
)
def test_open_amounts_and_their_chances_never_move(keys, expected):
    """Stored answers are scored with these. If this fails, mend the code and never the fingerprint."""
    assert fingerprint(disclosed(**OPEN | keys)) == expected


@pytest.mark.parametrize(
    ("keys", "version", "tickets"),
    [
        ({"prior": WAGES}, "v27dea6e3548b", [85053792753, 288918725714, 101594378885]),
        ({"prior": PAY, "step": 1}, "v9596efc6940b", [13105390964, 14625822980, 8117187879]),
    ],
)
def test_format_1_questions_keep_their_versions_and_tuned_chances(keys, version, tickets):
    """As release 4e62722 gives them. The system's last digit may move a ticket or two in 10¹⁵."""
    asked = disclosed(**BOUNDS | keys, thresholds="tuned").question()
    assert asked.version == version
    assert asked.technique.tickets[[0, 1500, -1]].tolist() == pytest.approx(tickets, abs=3)


def test_the_portable_functions_are_right():
    numbers = np.geomspace(1e-12, 1e12, 500)
    assert portable.log(numbers) == pytest.approx(np.log(numbers), rel=1e-14, abs=1e-15)
    assert portable.exp(np.log(numbers)) == pytest.approx(numbers, rel=1e-13)
    assert portable.sinh(portable.asinh(-numbers)) == pytest.approx(-numbers, rel=1e-12, abs=1e-15)


def test_open_amounts_are_round_and_reach_further_for_a_more_skewed_prior():
    mild, skewed = (
        thresholds(disclosed(**OPEN | keys)) for keys in ({}, {"prior": quartiles(900, 4000, 14000, 38000)})
    )
    assert all(float(f"{amount:.3g}") == amount for amount in mild.amounts + skewed.amounts)
    assert (mild.amounts[0], mild.amounts[-1]) == (100, pytest.approx(10 * 38000, rel=0.01))
    assert skewed.amounts[-1] == pytest.approx(60 * 38000, rel=0.01) and math.fsum(
        skewed.probabilities
    ) == pytest.approx(1)


@pytest.mark.parametrize(
    "keys", [OPEN, OPEN | {"prior": quartiles(-400, 1600, 15_000)}, LISTED, BOUNDS | {"lines": [13000]}]
)
@pytest.mark.parametrize("value", [-1e9, -250, 0, 45, 21_949, 250_000, 1e12])
def test_over_all_draws_a_score_averages_the_value_rounded_down(keys, value):
    technique = disclosed(**keys).question().technique
    amounts = technique.grid.amounts
    responses = technique.respond_at(np.full(len(amounts), float(value)), amounts, np.random.default_rng(0))
    expected = max([technique.grid.lower, *amounts[amounts <= value]])
    for method in set(technique.methods) - {"fitted"}:
        assert technique.probabilities @ technique.score(responses, method) == pytest.approx(expected, abs=1e-5)


def test_each_ticket_gives_a_listed_amount_in_its_stated_proportion():
    technique = disclosed(amounts=[0.5, 30, 60.25], chances=[0.5, 0.3, 0.2]).question().technique
    drawn = [technique.amount_for(ticket) for ticket in range(technique.ticket_count)]
    assert drawn == [Decimal("0.5")] * 5 + [30] * 3 + [Decimal("60.25")] * 2


@pytest.mark.parametrize(("keys", "lines", "each"), [(OPEN, [13_333], 0.2), (BOUNDS, [9000, 13000, 20000], 0.4 / 3)])
def test_lines_get_their_share_of_the_draws(keys, lines, each):
    drawn = thresholds(disclosed(**keys, lines=lines))
    assert [drawn.probabilities[drawn.amounts.index(line)] for line in lines] == pytest.approx(
        [each] * len(lines), abs=0.005
    )


def test_a_new_prior_for_open_amounts_pools_with_the_old_but_a_cap_or_a_new_list_does_not():
    def changes(old, new):
        return changes_of_meaning(disclosed(**old).question(), disclosed(**new).question())

    assert (
        changes(OPEN, OPEN | {"prior": WAGES, "lines": [9000]}) == changes(LISTED, {"amounts": LISTED["amounts"]}) == ()
    )
    assert changes(OPEN, BOUNDS) and changes(LISTED, {"amounts": [10, 30, 60, 200]})


@pytest.mark.parametrize(
    ("prior", "pooled"),
    [
        (quartiles(34000, 44000, 58000, 76000), True),
        (quartiles(13000, 22000, 36000), True),
        (quartiles(17, 22, 29, 38), False),
        (quartiles(204_000, 264_000, 348_000), False),
        (quartiles(-3000, 22000, 29000, 38000), False),
    ],
)
def test_open_amounts_pool_only_while_each_reaches_the_others_people(prior, pooled):
    first, second = (disclosed(**OPEN | keys).question() for keys in ({}, {"prior": prior}))
    expected = () if pooled else ("the reach of the amounts",)
    assert changes_of_meaning(first, second) == changes_of_meaning(second, first) == expected


@pytest.mark.parametrize(
    "prior",
    [
        {"family": "empirical", "values": [-9000, -2000, 100, 200, 300, 400, 500, 600, 700, 900, 1200, 3000]},
        {"family": "empirical", "values": [-9000, *range(100, 3000, 100)]},
        {"family": "lognormal", "shape": 1, "scale": 100, "location": -40},
    ],
)
def test_open_amounts_reach_a_priors_few_negative_values(prior):
    found = plan(disclosed(thresholds="open", prior=prior), sample_size=1000).chosen
    assert found.bias_lower == 0 and abs(found.bias) < found.se / 3


@pytest.mark.parametrize(
    ("keys", "key", "advice"),
    [
        ({"thresholds": "open"}, "prior", "Rough quartiles"),
        (OPEN | {"upper": 9e4}, "upper", "Leave it out"),
        (OPEN | {"alpha": 0.5}, "alpha", "Leave it out"),
        (OPEN | {"step": 1e5}, "step", "too large"),
        (OPEN | {"step": 0}, "step", "above 0"),
        (OPEN | {"step": -5}, "step", "above 0"),
        (OPEN | {"lower": 1e6}, "lower", "too large"),
        (OPEN | {"lower": math.nan}, "lower", "ordinary number"),
        (OPEN | {"lines": [0]}, "lines", "any at all"),
        (OPEN | {"lines": [1e7]}, "lines", "the amounts end at"),
        (OPEN | {"lines": [13_050], "step": 100}, "lines", "no multiple of 'step'"),
        (OPEN | {"lines": [9000, 9000]}, "lines", "each once"),
        (OPEN | {"prior": {"family": "empirical", "values": [0] * 5000 + [1]}}, "prior", "are the same"),
        (OPEN | {"prior": quartiles(0, 0, 0)}, "prior.values", "must rise"),
        (BOUNDS | {"lines": [13_005]}, "lines", "in steps of 10"),
        (BOUNDS | {"chances": [1, 2]}, "chances", "Leave it out"),
        (LISTED | {"lines": [50]}, "lines", "10; 30; 60 or 120"),
        (LISTED | {"amounts": [10, 30, 30, 120]}, "amounts", "30 follows 30"),
        (LISTED | {"lower": 10}, "amounts", "above 'lower'"),
        (LISTED | {"chances": [3, 3, 2]}, "chances", "4 'amounts' and 3 'chances'"),
        (LISTED | {"chances": [3, 0, 2, 1]}, "chances", "above 0"),
        (LISTED | {"upper": 120}, "upper", "Leave it out"),
        (LISTED | OPEN, "thresholds", "Leave it out"),
        ({"amounts": [10]}, "amounts", "between 2 and"),
    ],
)
def test_impossible_settings_name_the_key_and_the_cure(keys, key, advice):
    with pytest.raises(StudyError, match=advice) as refusal:
        disclosed(**keys)
    assert [problem.key for problem in refusal.value.problems] == [key]


def test_only_a_threshold_question_has_thresholds():
    planned = study(question("warner", "debt"), question("hidden", lower=0, upper=20))
    assert thresholds(planned).amounts == (10, 20)
    with pytest.raises(RrtFieldError, match="'debt' draws no amount"):
        thresholds(planned, question="debt")


@given(
    st.lists(st.floats(-1e14, 1e14) | st.integers(-5, 100), min_size=2, max_size=4), st.sampled_from([None, 1, 0.25])
)
def test_any_quartiles_give_a_sound_draw_or_a_clear_error(values, step):
    try:
        planned = disclosed(thresholds="open", prior=quartiles(*sorted(values)), **({"step": step} if step else {}))
    except StudyError:
        return
    drawn = thresholds(planned)
    assert (np.diff(drawn.amounts) > 0).all() and min(drawn.probabilities) > 0
    assert planned.question().technique.ticket_count == 10**6


def test_the_planner_compares_open_amounts_with_the_true_mean():
    found = plan(disclosed(**OPEN), sample_size=1000)
    assert found.best is None and abs(found.bias) < found.chosen.se / 10 and found.chosen.se < 2 * found.methods[0].se
