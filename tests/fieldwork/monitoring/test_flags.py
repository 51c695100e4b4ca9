import numpy as np
import pytest

from rrt_field.fieldwork.monitoring.flag import EVERYONE
from rrt_field.fieldwork.monitoring.overview import statistical_flags
from tests.fieldwork.monitoring.fieldwork import (
    SUSPECT,
    false_flag_rate,
    honest_answers,
    power,
    with_fabricator,
    with_suspect,
)
from tests.studies import WAGES


@pytest.fixture
def rng():
    return np.random.default_rng(4)


def titles(answers, interviewer=SUSPECT):
    return [flag.title for flag in statistical_flags(answers) if flag.interviewer == interviewer]


@pytest.mark.parametrize(
    ("interviewers", "each", "keys"),
    [
        (50, 200, {}),
        (30, 15, {}),
        (3, 60, {"wording": "mixed"}),
        (20, 100, {"thresholds": "tuned", "prior": WAGES}),
        (20, 100, {"step": 10_000, "lower": 0}),
        (20, 100, {"technique": "switching"}),
    ],
)
def test_under_five_percent_of_honest_interviewers_are_flagged(rng, interviewers, each, keys):
    assert false_flag_rate(rng, 600 // interviewers, interviewers, each, **keys) < 0.05


def test_a_fabricator_with_a_hundred_interviews_is_nearly_always_caught(rng):
    assert power(rng, 40, 20, 100) >= 0.9


def test_a_lone_fabricator_is_judged_against_the_prior(rng):
    answers = with_fabricator(honest_answers(rng, 1, 150, prior=WAGES), rng)
    assert titles(answers) == ["Answers do not depend on the threshold"]


def test_an_area_so_rich_that_all_say_yes_is_not_taken_for_fabrication(rng):
    assert titles(with_suspect(honest_answers(rng), answer=1.0)) == []


def test_rushed_answers_are_flagged(rng):
    assert titles(with_suspect(honest_answers(rng), seconds=2)) == ["Implausibly fast answers"]


def test_card_questions_are_not_judged_by_their_time(rng):
    assert titles(with_suspect(honest_answers(rng, technique="eriksson"), seconds=1)) == []


def test_many_void_draws_are_flagged(rng):
    answers = honest_answers(rng)
    assert titles(with_suspect(answers, voided_draws=rng.random(len(answers)) < 0.2)) == ["Many void draws"]


def test_many_refusals_after_the_draw_are_flagged(rng):
    answers = honest_answers(rng)
    refusal = np.where(rng.random(len(answers)) < 0.25, "after_draw", "")
    assert titles(with_suspect(answers, refusal=refusal)) == ["Many refusals after the draw"]


def test_thresholds_that_were_fished_for_are_flagged(rng):
    answers = honest_answers(rng)
    lower_of_two = np.minimum(answers.threshold, rng.permutation(answers.threshold))
    assert "Thresholds do not fit their distribution" in titles(with_suspect(answers, threshold=lower_of_two))


def test_amounts_that_respondents_think_up_are_not_held_against_their_interviewer(rng):
    answers = with_suspect(honest_answers(rng), threshold=20_000.0, source="own")
    assert titles(answers) == []
    assert titles(answers, EVERYONE) == ["Thresholds do not fit their distribution"]


def test_refusals_at_low_amounts_are_flagged_with_their_direction(rng):
    answers = honest_answers(rng)
    answers = with_suspect(answers, refusal=np.where(answers.threshold < 13_000, "after_draw", ""))
    (flag,) = (
        flag for flag in statistical_flags(answers) if flag.title.startswith("Refusals") and flag.interviewer == SUSPECT
    )
    assert "low amounts" in flag.explanation
