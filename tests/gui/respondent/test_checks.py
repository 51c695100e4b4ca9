"""Checks on an open number, and "don't know"."""

from tests.studies import question
from tests.user import layout_faults

ROOMS = question("direct", "rooms", unit=None, minimum=1, whole=True, confirm_above=12, dont_know=True)


def test_dont_know_is_offered_only_where_the_study_wants_it_and_a_change_of_mind_leaves_no_trace(asked):
    person = asked(
        question("disclosed", dont_know=True), question("disclosed", "rent", dont_know=True), question("hidden", "debt")
    )
    assert person.draw().tap("question.dont_know").tap("saved.title").sees("question.dont_know")
    person.tap("common.back").confirm()
    person.draw().tap("question.dont_know").tap("confirm.change").decline()
    assert not person.draw().sees("question.dont_know")
    assert [each.refusal for each in person.journal.answers] == ["dont_know", "after_draw"]


def test_the_checks_and_dont_know_serve_spoken_answers_too(asked):
    person = asked(ROOMS, ROOMS | {"id": "beds"}, answers="spoken")
    assert person.tap("spoken.enter").answer(2.5).sees("check.whole") and layout_faults(person.view) == []
    person.tap("keypad.erase").tap("keypad.erase").answer(0)
    assert person.sees("check.doubt_high", amount="20")
    person.confirm().tap("spoken.dont_know").confirm()
    assert [(each.response.answer, each.refusal) for each in person.journal.answers] == [
        (20, None),
        (None, "dont_know"),
    ]
