"""Each technique with each source, by real clicks. What is recorded is checked against what the screen showed."""

import re
from decimal import Decimal

import pytest

from rrt_field.interview.records import ClosingRecord, PracticeRecord
from rrt_field.techniques.base import Response
from tests.gui.respondent.tour import OPEN
from tests.studies import WAGES, question
from tests.user import visible

INCOME = 25_000
LISTED = {"amounts": [9000, 20000, 45000], "chances": [4, 2, 1], "lower": None, "upper": None, "step": None}
PAPER = ["booklet", "deck", "own"]


def only_answer(person):
    (record,) = person.journal.answers
    return record


@pytest.mark.parametrize("source", ["generator", "table"])
@pytest.mark.parametrize(
    ("name", "keys"),
    [
        ("hidden", {}),
        ("hidden", {"wording": "mixed"}),
        ("disclosed", {"wording": "below"}),
        ("disclosed", {"thresholds": "tuned", "prior": WAGES}),
        ("disclosed", OPEN),
        ("disclosed", LISTED),
        ("switching", {}),
    ],
)
def test_a_threshold_drawn_on_the_screen(asked, name, keys, source):
    person = asked(question(name, **keys))
    amount, below, answer = person.answer_truthfully(INCOME, source)
    wording = ("below" if below else "at_least") if name == "switching" or "mixed" in keys.values() else None
    assert only_answer(person).response == Response(answer, float(amount) if name == "disclosed" else None, wording)
    assert only_answer(person).source == source
    if "mixed" not in keys.values():
        assert below == (amount > 23000 if name == "switching" else "below" in keys.values())
    assert person.sees("end.hand_back")


def test_the_turned_table_shows_how_its_digits_give_the_amount(asked):
    person = asked(question("hidden", lower=0, upper=12000)).take_up("table").tap("table.spot", row=2, group=3)
    groups = [each for each in visible(person.view) if type(each).__name__ == "_Group"]
    read_on = groups[7:] + groups[:7]
    used = next(place for place, group in enumerate(read_on) if 1 <= int(group.text()) <= 1200)
    remarks = ["your spot", *["skipped"] * (used - 1), *["used"] * bool(used)]
    assert [group.accessibleDescription() for group in read_on] == remarks + [""] * (29 - used)
    digits = read_on[used].text()
    assert "×" not in person.text
    assert f"{digits} × 10 = {int(digits) * 10:,}" in person.tap("table.how").text
    assert person.tap("common.back").amount() == int(digits) * 10


@pytest.mark.parametrize(("keys", "skips"), [(OPEN, False), (LISTED, True)], ids=["open", "listed"])
def test_with_unequal_chances_the_working_names_the_numbers_that_give_the_amount(asked, keys, skips):
    person = asked(question("disclosed", **keys)).take_up("table").tap("table.spot", row=6, group=5).tap("table.how")
    number, lowest, highest = map(
        int, re.search(r"spot: (\d+)\. Every number from (\d+) to (\d+)", person.text).groups()
    )
    assert ("Any other group is skipped" in person.text) == skips
    technique = person.journal.study.question().technique
    assert {technique.amount_for(each) for each in (number, lowest, highest)} == {person.tap("common.back").amount()}


@pytest.mark.parametrize("source", PAPER)
def test_a_hidden_amount_drawn_on_paper_is_never_asked_for(asked, source):
    person = asked(question("hidden")).draw(source)
    assert "Is your monthly income at least the amount you drew?" in person.text
    person.answer(True).confirm()
    assert (only_answer(person).response, only_answer(person).source) == (Response(True), source)


@pytest.mark.parametrize("source", PAPER)
def test_a_disclosed_amount_drawn_on_paper_is_typed_and_checked(asked, source):
    person = asked(question("disclosed")).draw(source).type(23455)
    assert "from 7,010\u00a0CZK to 60,000\u00a0CZK, in steps of 10\u00a0CZK" in person.text
    assert person.tap("keypad.erase").type(0).amount() == 23450
    person.answer(False).confirm()
    assert (only_answer(person).response, only_answer(person).source) == (Response(False, 23450.0), source)


@pytest.mark.parametrize("source", PAPER)
@pytest.mark.parametrize(
    ("side", "words", "wording"), [("low", "at least", "at_least"), ("high", "lower than", "below")]
)
def test_switching_on_paper_asks_only_for_the_side(asked, source, side, words, wording):
    person = asked(question("switching")).draw(source).tap(f"paper.side_{side}", amount="23,000\u00a0CZK")
    assert f"{words} the amount you drew" in person.text
    person.answer(True).confirm()
    assert only_answer(person).response == Response(True, None, wording)


def test_the_dice_instructions_state_the_questions_own_numbers(asked):
    text = asked(question("hidden")).take_up("own").tap("paper.ready").text
    assert all(words in text for words in ("Digits needed: 4", "from 0701 to 6000", "your number × 10"))


@pytest.mark.parametrize(("source", "recorded"), [("cards", "generator"), ("deck", "deck")])
@pytest.mark.parametrize(
    ("name", "answer"), [("eriksson", 20000), ("chaudhuri", 51000), ("warner", True), ("forced", False)]
)
def test_a_card_question_records_the_answer_and_no_card(asked, name, answer, source, recorded):
    person = asked(question(name)).draw(source)
    assert len(person.shown()) == (0 if source == "deck" else 2 if name == "chaudhuri" else 1)
    person.answer(answer).confirm()
    assert (only_answer(person).response, only_answer(person).source) == (Response(answer), recorded)


def test_the_tablet_does_chaudhuris_sum_and_forgets_the_true_value(asked):
    person = asked(question("chaudhuri", multipliers=[2, 3])).draw("cards")
    times, plus = map(person.number_in, person.shown())
    person.tap("card.help").type(31417)
    assert "31,417" not in person.traces()
    person.confirm()
    assert only_answer(person).response == Response(float(times * 31417 + plus))


def test_a_true_value_typed_again_after_a_slip_goes_into_the_sum_again(asked):
    person = asked(question("chaudhuri", multipliers=[2, 3])).draw("cards")
    times, plus = map(person.number_in, person.shown())
    person.tap("card.help").type(3141).tap("confirm.change").type(31417).confirm()
    assert only_answer(person).response.answer == times * 31417 + plus


def test_a_sum_too_large_to_store_is_sent_back(asked):
    person = asked(question("chaudhuri", multipliers=[100, 200])).draw("cards").tap("card.help").type("9" * 14)
    assert person.sees("card.too_large")


def test_open_questions_take_a_number_and_a_choice(asked):
    labelled = [{"value": "young", "label": "Under <b>35</b> & single"}, "other"]
    person = asked(question("direct"), question("choice", "age", choices=labelled))
    person.answer(Decimal("-1200.5")).confirm().answer("Under <b>35</b> & single").confirm()
    assert [(each.response.answer, each.source) for each in person.journal.answers] == [
        (-1200.5, None),
        ("young", None),
    ]


def test_only_the_studys_sources_are_offered(asked):
    person = asked(question("hidden"), sources=["table", "own"]).tap("draw.other")
    offered = [source for source in ("generator", "table", *PAPER) if person.sees(f"source.{source}")]
    assert offered == ["table", "own"]


def test_a_slip_is_corrected_with_the_same_amount(asked):
    person = asked(question("disclosed")).draw()
    amount = person.amount()
    assert person.answer(True).tap("confirm.change").tap("question.decline").tap("confirm.change").amount() == amount
    person.answer(False).confirm()
    assert (only_answer(person).response, only_answer(person).refusal) == (Response(False, float(amount)), None)


@pytest.mark.parametrize(
    ("name", "source", "answer"),
    [
        *((name, source, True) for name in ("hidden", "disclosed", "switching") for source in ("generator", "table")),
        ("hidden", "booklet", False),
        ("eriksson", "cards", 20000),
        ("chaudhuri", "deck", 51000),
        ("warner", "cards", True),
        ("forced", "cards", False),
        ("direct", None, 7),
        ("choice", None, "55+"),
    ],
)
def test_a_spoken_answer_is_entered_by_the_interviewer_who_sees_no_draw(asked, name, source, answer):
    person = asked(question(name), question("hidden", "next"), answers="spoken")
    secrets = [*person.draw(source).shown(), *person.shown("draw.yours")] if source else []
    threshold = float(person.amount()) if name == "disclosed" else None
    if source:
        person.tap("spoken.ready")
    seen = person.traces() + person.tap("spoken.enter").traces() + person.answer(answer).traces()
    assert not [secret for secret in (*secrets, "at least", "lower than") if secret in seen]
    assert person.confirm().sees("spoken.hand_over")
    assert (only_answer(person).response.answer, only_answer(person).response.threshold) == (answer, threshold)
    assert person.tap("spoken.have_it").sees("question.about", subject="your monthly income")


def test_a_spoken_sum_is_shown_to_the_respondent_to_say(asked):
    person = asked(question("chaudhuri", multipliers=[2], addends=[5, 6]), answers="spoken").draw("cards")
    result = 200 + person.number_in(person.shown()[1])
    assert str(result) in person.tap("card.help").type(100).text.splitlines()
    assert person.answer_aloud(result).sees("pin.title")


def test_practice_is_passed_after_as_many_draws_as_the_respondent_likes(asked):
    person = asked(question("switching"), explanation=True, practice=True, closing_question=True)
    assert person.sees("explain.amount_title") and person.sees("intro.amount")
    person.begin_practice()
    assert len({person.tap("practice.again").amount() for _ in range(8)}) > 1
    assert person.answer(person.truthful_answer(40)).sees("practice.right")
    assert person.sees("explain.fits_title") and not person.sees("explain.amount_body")
    person.tap("practice.leave").decline().tap("closing.little")
    assert person.journal.records[::2] == [PracticeRecord(result="passed", mistakes=0), ClosingRecord(trust="little")]


def test_a_mistake_in_practice_is_explained_and_two_are_a_failure(asked):
    person = asked(question("hidden"), practice=True).begin_practice()
    for onwards in ("practice.retry", "practice.leave"):
        amount, right = person.amount(), person.truthful_answer(40)
        person.answer(not right)
        assert f"40 is {'not ' * right}lower than {amount}." in person.text
        assert f"So the answer here is: {'Yes' if right else 'No'}" in person.text
        assert person.sees("explain.amount_body")
        person.tap(onwards)
    assert person.journal.records == [PracticeRecord(result="failed", mistakes=2)]
    assert person.at_the_drum


@pytest.mark.parametrize("name", ["eriksson", "chaudhuri", "warner", "forced"])
def test_whoever_does_what_the_practice_card_says_passes(asked, name):
    person = asked(question(name), practice=True).begin_practice()
    card, *second = person.shown()
    if name == "chaudhuri":
        answer = 40 * person.number_in(card) + person.number_in(second[0])
    elif name == "eriksson":
        answer = 40 if "true figure" in card else person.number_in(card)
    else:
        answer = "false" not in card and "“No”" not in card
    assert person.answer(answer).sees("practice.right")


def test_the_language_changes_after_the_draw_and_the_draw_does_not(asked):
    subject = {"en": "your income", "cs": "váš příjem", "ar": "دخلك"}
    person = asked(question("disclosed", subject=subject)).draw()
    amount = person.amount()
    assert person.switch_to("cs").amount() == amount
    assert "Váš příjem: je to alespoň" in person.text
    assert person.switch_to("ar").amount() == amount
    assert person.button("نعم").x() > person.button("لا").x()
    person.answer(True).confirm()
    assert (only_answer(person).language, only_answer(person).response.threshold) == ("ar", amount)
    assert person.journal.draws == {"income": 1}
