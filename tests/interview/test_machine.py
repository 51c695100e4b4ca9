import random
from contextlib import suppress
from decimal import Decimal
from itertools import count

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rrt_field.interview.machine import Interview, Part
from rrt_field.interview.memory import MemoryJournal
from rrt_field.interview.round import OutOfTurnError, Stage, UnfitValueError
from tests.gui.respondent.tour import BARE
from tests.studies import KEYS, question, study


def begin(*questions, clock=None, **settings):
    journal = MemoryJournal(study(*questions, interview={**BARE, **settings}))
    return Interview(journal, "en", **({"clock": clock} if clock else {})), journal


def on_paper(current, source="booklet"):
    current.choose(source)
    current.proceed()
    current.proceed()


@pytest.mark.parametrize(
    ("settings", "parts"),
    [
        ({}, "QUESTION"),
        ({"explanation": True}, "EXPLANATION QUESTION"),
        ({"practice": True, "closing_question": True}, "PRACTICE QUESTION CLOSING"),
    ],
)
def test_a_study_switches_each_part_on_or_off(settings, parts):
    interview, _ = begin(question("hidden"), **settings)
    steps = {
        Part.EXPLANATION: interview.end_explanation,
        Part.PRACTICE: interview.end_practice,
        Part.QUESTION: lambda: (interview.round.refuse(), interview.confirm()),
        Part.CLOSING: lambda: interview.close(None),
    }
    met = []
    while not interview.over:
        met.append(interview.part.name)
        steps[interview.part]()
    assert " ".join(met) == parts


def test_there_is_no_practice_when_no_question_has_a_draw():
    assert begin(question("direct"), practice=True)[0].part is Part.QUESTION


@pytest.mark.parametrize(
    ("name", "keys", "has_threshold", "has_wording"),
    [
        ("hidden", {}, False, False),
        ("hidden", {"wording": "mixed"}, False, True),
        ("disclosed", {"wording": "below"}, True, False),
        ("switching", {}, False, True),
    ],
)
def test_each_technique_records_its_own_fields_and_no_more(name, keys, has_threshold, has_wording):
    interview, journal = begin(question(name, **keys))
    current = interview.round
    current.choose("generator")
    draw = current.draw
    current.answer(True)
    interview.confirm()
    response = journal.answers[0].response
    assert response.answer is True
    assert response.threshold == (draw.amount if has_threshold else None)
    assert response.asked == (draw.asked if has_wording else None)
    assert current.draw is current.given is None


@pytest.mark.parametrize(("steps", "refusal", "source"), [(0, "before_draw", None), (1, "after_draw", "table")])
def test_a_refusal_says_whether_the_draw_was_seen(steps, refusal, source):
    interview, journal = begin(question("disclosed"))
    interview.round.choose("table")
    if steps:
        interview.round.pick(3)
    interview.round.refuse()
    interview.confirm()
    (record,) = journal.answers
    assert (record.refusal, record.source, record.response.answer) == (refusal, source, None)
    assert (record.response.threshold is not None) == bool(steps)


def test_a_resumed_interview_begins_at_the_first_unanswered_question_and_counts_the_void_draws():
    questions = [question("hidden", name) for name in ("first", "second")]
    interview, journal = begin(*questions, explanation=True)
    interview.end_explanation()
    interview.round.refuse()
    interview.confirm()
    for _ in range(2):
        interview.round.choose("generator")
        interview = Interview(journal, "en")
    assert (interview.round.question.id, interview.round.stage) == ("second", Stage.CHOOSE)
    interview.round.refuse()
    interview.confirm()
    assert [record.voided_draws for record in journal.answers] == [0, 2]


@given(
    st.sampled_from(list(KEYS)),
    st.sampled_from(["tablet", "spoken"]),
    st.lists(st.integers(0, 13), min_size=30, max_size=80),
)
def test_no_order_of_steps_gives_a_second_draw(name, answers, steps):
    interview, journal = begin(question(name), answers=answers)
    current, seen = interview.round, set()
    decks = len(getattr(current.question.technique, "decks", "."))
    moves = [
        *(lambda source=source: current.choose(source) for source in BARE["sources"]),
        *[current.proceed, current.back] * 2,
        current.refuse,
        current.hand_back,
        lambda: current.pick(*[1] * decks),
        lambda: current.answer(True),
        lambda: current.tell_side(True),
    ]
    for step in steps:
        with suppress(OutOfTurnError, UnfitValueError):
            moves[step]()
        seen |= {getattr(current.draw, "amount", None), getattr(current.draw, "faces", None)} - {None, ()}
    assert len(seen) <= 1
    assert journal.draws.total() == current.drawn


@pytest.mark.parametrize("typed", ["7000", "60010", "12345", "7010.5", "-10"])
def test_a_typed_amount_must_lie_on_the_grid(typed):
    current = begin(question("disclosed"))[0].round
    on_paper(current)
    with pytest.raises(UnfitValueError) as refused:
        current.tell_amount(Decimal(typed))
    assert typed not in str(refused.value)
    assert current.stage is Stage.AMOUNT


def test_mending_a_typed_amount_does_not_toss_the_wordings_coin_again():
    current = begin(question("disclosed", wording="mixed"))[0].round
    on_paper(current)
    wordings = set()
    for amount in range(7010, 7400, 10):
        current.tell_amount(Decimal(amount))
        wordings.add(current.draw.asked)
        current.back()
    assert len(wordings) == 1


@pytest.mark.parametrize(
    ("name", "source"), [("hidden", "generator"), ("hidden", "table"), ("switching", "table"), ("forced", "generator")]
)
def test_handing_back_for_a_spoken_answer_forgets_the_secret(name, source):
    current = begin(question(name), answers="spoken")[0].round
    current.choose(source)
    if current.stage is Stage.PICK:
        current.pick(0)
    current.hand_back()
    assert current.reading is None
    assert current.draw is None or current.draw.amount is None
    assert not current.can_go_back


@pytest.mark.parametrize(("name", "seconds"), [("forced", 10), ("hidden", 20)])
def test_the_time_taken_to_obey_a_card_is_not_recorded(name, seconds):
    interview, journal = begin(question(name), clock=count(0, 10).__next__)
    on_paper(interview.round, "deck")
    interview.round.answer(True)
    interview.confirm()
    assert journal.answers[0].seconds == seconds


@pytest.mark.parametrize(("name", "answer"), [("choice", "90+"), ("direct", True), ("direct", float("nan"))])
def test_an_answer_of_the_wrong_kind_is_refused(name, answer):
    with pytest.raises(UnfitValueError):
        begin(question(name))[0].round.answer(answer)


@pytest.mark.parametrize(
    ("tries", "result", "mistakes"),
    [
        ("", "skipped", 0),
        ("+", "passed", 0),
        ("-+", "passed", 1),
        ("+--", "passed", 0),
        ("-", "failed", 1),
        ("--+", "failed", 2),
    ],
)
def test_practice_is_passed_by_a_right_answer_at_the_first_or_second_try(tries, result, mistakes):
    interview, journal = begin(question("switching"), practice=True)
    for verdict in tries:
        interview.practice.answer(interview.practice.right_answer == (verdict == "+"))
        interview.practice.draw_again()
    interview.end_practice()
    assert (journal.records[0].result, journal.records[0].mistakes, journal.draws) == (result, mistakes, {})


def test_nothing_that_holds_a_draw_prints_it():
    journal = MemoryJournal(study(question("disclosed"), interview=BARE))
    current = Interview(journal, "en", randbelow=random.Random(3).randrange, clock=lambda: 0).round
    current.choose("table")
    current.pick(0)
    assert f"{current.reading.number}" not in repr((vars(current), current.record("en")))
