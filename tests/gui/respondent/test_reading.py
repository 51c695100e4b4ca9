"""Little to read, and nothing said twice."""

import tomllib

from rrt_field.basics.paths import resource
from rrt_field.gui.respondent.pace import Pace
from rrt_field.interview.memory import MemoryJournal
from tests.gui.respondent.reading import Reader, words_on
from tests.studies import question, study


def test_the_income_template_keeps_to_its_words_and_taps(hand_over, qtbot):
    (income,) = tomllib.loads(resource("templates", "income.toml").read_text("utf-8"))["question"]
    made = study(income, income | {"id": "again"})
    reader = Reader(qtbot, hand_over(MemoryJournal(made), pace=Pace(settle_ms=0)).view)
    (first_words, first_taps), (later_words, later_taps) = reader.to_next_answer(), reader.to_next_answer()
    assert (first_words <= 160, first_taps, later_words <= 45, later_taps) == (True, 6, True, 3)


def test_the_table_takes_no_more_taps_than_the_drum(asked, qtbot):
    reader = Reader(qtbot, asked(question("hidden"), question("hidden", "rent")).view)
    assert [reader.to_next_answer("table")[1] for _ in range(2)] == [5, 3]  # Two of the first are for choosing it.


def test_every_word_below_the_bar_is_counted(asked):
    shown = "You drew 7,010 CZK. Is your monthly income at least 7,010 CZK? Skip question. Yes. No."
    assert words_on(asked(question("hidden")).draw().view) == len(shown.split())


def test_what_is_saved_is_said_before_the_draw_and_again_only_when_it_changes(asked):
    names = ("hidden", "hidden", "disclosed", "hidden")
    person, told = asked(*(question(name, f"q{number}") for number, name in enumerate(names))), []
    for _ in names:
        person.tap("saved.title").tap("common.back")
        told.append([key for key in ("hidden", "disclosed", "on_tablet") if person.sees(f"brief.{key}")])
        person.answer_truthfully(25_000)
    assert told == [["hidden", "on_tablet"], [], ["disclosed"], ["hidden"]]


def test_how_to_draw_is_asked_once_and_then_kept(asked):
    two = question("hidden"), question("hidden", "rent")
    person = asked(*two)
    assert person.button("Draw another way").text()
    person.answer_truthfully(25_000)
    assert person.at_the_drum and not person.button("Draw another way").text()
    person.answer_truthfully(25_000, "table")
    assert [each.source for each in person.journal.answers] == ["generator", "table"]

    person = asked(two[0], question("forced", "debt"), two[1])
    person.answer_truthfully(25_000, "table")
    assert person.sees("card.pick")
    assert person.pick_cards().answer(True).confirm().sees("table.pick")
    person.answer_truthfully(25_000, "generator")
    assert [each.source for each in person.journal.answers] == ["table", "generator", "generator"]


def test_a_new_kind_of_question_is_introduced_when_it_is_first_met(asked):
    names = ("hidden", "forced", "warner", "crosswise", "crosswise")
    questions = [question(name, f"q{number}") for number, name in enumerate(names)]
    questions[-1]["other_statement"] = "My father was born in spring"
    person, told = asked(*questions, explanation=True, practice=True).tap("practice.skip"), []
    for _ in names:
        told.append([key for key in ("intro.amount", "card.pick_body", "intro.pair") if person.sees(key)])
        person.decline()
    assert told == [[], ["card.pick_body"], [], ["intro.pair"], []]
