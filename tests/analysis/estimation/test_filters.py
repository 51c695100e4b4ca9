"""Filters and households, against figures worked out by hand and against a population's truth."""

import numpy as np
import pytest

from rrt_field import distribution, estimate, read_responses
from rrt_field.errors import RrtFieldError
from rrt_field.reporting.figures import sentence
from tests.analysis.tables import asked, table
from tests.studies import question, study

WORKS = question("choice", "works", choices=["yes", "no"], asked_by="interviewer")
WEIGHTED = {"design": {"weight": "w"}}


def wages(technique="direct", **keys):
    return question(technique, "wage", when={"works": ["yes"]}, **keys)


def read(tmp_path, planned, *lines):
    (tmp_path / "t.csv").write_text("\n".join(lines), encoding="utf-8")
    return read_responses(tmp_path / "t.csv", planned)


ROWS = (
    "w,works,wage",
    "10,yes,100",
    "10,yes,300",
    "10,yes,dont_know",
    "10,no,not_applicable",
    "10,no,",
    "10,declined,",
)


def test_a_workers_missing_answer_is_made_up_for_by_workers_alone(tmp_path):
    planned = study(WORKS, wages(among="those who worked", dont_know=True), **WEIGHTED)
    (found,) = estimate(planned, read(tmp_path, planned, *ROWS), question="wage")
    # The one unknown makes the other five weigh 12 each. Two of the three workers answered, and weigh 18.
    assert (found.mean.estimate, found.total.estimate) == pytest.approx((200, 18 * 400))
    assert (found.n, found.missing, found.not_applicable, found.dont_know) == (2, 2, 2, 1)
    assert "(1 did not know, 0 declined)" in found.warnings[0]
    assert sentence(found, planned.question("wage")).startswith("Among those who worked, the average")


def test_with_otherwise_the_skipped_count_and_the_unknown_do_not(tmp_path):
    planned = study(WORKS, wages(otherwise=0), **WEIGHTED)
    (found,) = estimate(planned, read(tmp_path, planned, *ROWS), question="wage")
    assert (found.n, found.mean.estimate, found.among) == (4, pytest.approx(18 * 400 / 60), None)
    assert "everybody else counts as 0 CZK" in sentence(found, planned.question("wage"))


def test_an_answer_from_someone_who_fails_the_filter_stays_out_of_the_mean(tmp_path):
    planned = study(WORKS, wages())
    (found,) = estimate(planned, read(tmp_path, planned, "works,wage", "yes,100", "yes,200", "no,0"), question="wage")
    assert found.mean.estimate == 150
    assert any("Treated as not applicable" in warning for warning in found.warnings)


def test_a_skip_passes_down_a_chain_of_filters(tmp_path):
    hours = question("direct", "hours", asked_by="interviewer", when={"works": "yes"})
    planned = study(WORKS, hours, question("direct", "wage", when={"hours": {"at_least": 30}}))
    rows = read(tmp_path, planned, "works,hours,wage", "yes,40,9", "yes,30,7", "yes,10,", "no,,", "no,40,1", "yes,,")
    (found,) = estimate(planned, rows, question="wage")
    assert (found.mean.estimate, found.not_applicable, found.missing) == (8, 3, 1)


def test_the_unknown_are_made_up_for_only_by_those_who_got_as_far(tmp_path):
    hours = question("direct", "hours", asked_by="interviewer", when={"works": "yes"})
    wage = question("direct", "wage", when={"hours": {"at_least": 30}, "area": "town"})
    planned = study(WORKS, hours, wage, **WEIGHTED)
    town = ("yes,40,100", "yes,,", "no,,", ",,")
    lines = [*(f"30,town,{cells}" for cells in town), "30,village,,,", "30,village,yes,40,"]
    (found,) = estimate(planned, read(tmp_path, planned, "w,area,works,hours,wage", *lines), question="wage")
    # Three in town stand for four. One worker then stands for both, and no villager or non-worker for anybody.
    assert found.total.estimate == pytest.approx(80 * 100)


def test_an_unlisted_household_that_passes_by_the_case_list_is_made_up_for_by_others_that_do():
    planned = study(question("direct", when={"area": "town"}), household={}, **WEIGHTED)
    rows = table(
        planned, [100, None, None], w=[10] * 3, area=["town", "town", "village"], eligible_members=[2, None, 1]
    )
    assert estimate(planned, rows)[0].total.estimate == pytest.approx(20 * 2 * 100)


def test_a_stratum_in_which_only_the_skipped_are_left_does_not_pull_the_mean_to_their_value():
    planned = study(WORKS, wages(otherwise=0), design={"strata": "s", "weight": "w"})
    rows = table(planned, [0, 1, 0, 1], [100, None, None, None], s=list("aabb"), w=[1] * 4)
    (found,) = estimate(planned, rows, question="wage")
    assert (found.mean.estimate, found.total) == (50, None)


def test_a_domain_does_not_show_one_answer_behind_the_skipped():
    planned = study(WORKS, wages(otherwise=0))
    rows = table(planned, [0] * 7 + [1] * 5, [9] * 7 + [None] * 5, area=list("aaaaaabbbbbb"))
    _, first, second = estimate(planned, rows, question="wage", by="area")
    assert (first.mean.estimate, second.mean) == (9, None)


def test_households_without_an_answer_are_made_up_for_before_the_weight_is_multiplied():
    planned = study(question("direct"), household={}, **WEIGHTED)
    rows = table(planned, [100, 200, None, None], w=[30] * 4, eligible_members=[1, 2, 3, None])
    (found,) = estimate(planned, rows)
    # The two households that answered weigh 60 each.
    assert (found.mean.estimate, found.total.estimate) == pytest.approx((500 / 3, 60 * 100 + 120 * 200))


@pytest.mark.parametrize("design", [{"population": 30}, {"probability": "p"}])
def test_a_small_sample_of_households_has_the_households_own_correction(design):
    planned = study(question("direct"), household={}, design=design)
    (found,) = estimate(planned, table(planned, [1, 5, 9], eligible_members=[2, 2, 2], p=[0.1] * 3))
    assert (found.total.estimate, found.mean.se) == pytest.approx((20 * 15, 4 * (0.9 / 3) ** 0.5))


def test_a_census_of_households_is_no_census_of_people():
    planned = study(question("direct"), household={}, design={"population": 3})
    (found,) = estimate(planned, table(planned, [1, 5, 9], eligible_members=[2, 2, 2]))
    assert found.mean.se == pytest.approx(4 / 3**0.5)


@pytest.mark.parametrize(
    ("keys", "lines", "message"),
    [
        ({"household": {}}, ("works,wage", "yes,1"), "no column 'eligible_members'"),
        ({"household": {}}, ("works,wage,eligible_members", "yes,1,"), "row 2, 'eligible_members' is empty"),
        ({"household": {}}, ("works,wage,eligible_members", "yes,1,1.5"), "must be a whole number"),
        ({}, ("works,wage", "not_applicable,1"), "the question has no filter"),
    ],
)
def test_a_table_that_cannot_be_right_is_refused(keys, lines, message, tmp_path):
    planned = study(WORKS, wages(), **keys)
    with pytest.raises(RrtFieldError, match=message):
        estimate(planned, read(tmp_path, planned, *lines))


def test_a_filter_on_a_mistyped_question_is_named_as_one(tmp_path):
    planned = study(WORKS, question("direct", "wage", when={"wroks": ["yes"]}))
    with pytest.raises(RrtFieldError, match=r"neither a question nor a column here\. Did you mean 'works'"):
        read(tmp_path, planned, "works,wage", "yes,1")


@pytest.mark.parametrize("otherwise", [None, 0])
def test_the_mean_and_the_distribution_hold_the_truth(otherwise):
    """Workers refuse often, and the others cannot, so a plain adjustment would lose a fifth of the workers."""
    keys = {"when": {"works": "yes"}, "lower": 0, "upper": 100, "step": 1, "otherwise": otherwise}
    planned, rng = study(question("disclosed", **keys)), np.random.default_rng(5)
    mean, median, below = (49.5, 50, 0.3) if otherwise is None else (0.7 * 49.5, 200 / 7, 0.3 + 0.7 * 0.3)
    held = []
    for _ in range(60):
        works = rng.random(500) < 0.7
        missing = ~works | (rng.random(500) < 0.4)
        rows = asked(planned, rng.integers(0, 100, 500), rng, missing=missing, works=np.where(works, "yes", "no"))
        spread = distribution(planned, rows)
        found = (estimate(planned, rows)[0].mean, spread.median, spread.share_below(30))
        held.append([each.low <= truth <= each.high for each, truth in zip(found, (mean, median, below), strict=True)])
    assert (np.mean(held, axis=0) > 0.86).all()
