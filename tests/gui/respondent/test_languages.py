import re
from pathlib import Path

import pytest

from rrt_field.gui.respondent.pace import Pace
from rrt_field.interview.memory import MemoryJournal
from rrt_field.study.phrases import english, fields_of, missing_phrases
from rrt_field.study.stand_ins import STAND_INS
from tests.gui.respondent.fitting import HALVED, whole_screens
from tests.gui.respondent.tour import BARE, tour
from tests.studies import question, study


def test_every_arabic_screen_is_whole_and_holds_no_latin_word_or_digit_of_ours(hand_over):
    # The study's ids, marks and choices, and the other languages' own names.
    not_ours = r"income|(turning|debt)\s\w{4}|18-34|35-54|55\+|English|Čeština|Español"
    for name, person in whole_screens(hand_over, "ar", HALVED[1]):
        assert (name, re.findall(r"[A-Za-z0-9]+", re.sub(not_ours, "", person.text))) == (name, [])


def test_a_study_supplies_a_language_that_is_not_shipped(hand_over):
    phrases = {key: f"[{text}]" for key, text in english().items()}
    phrases |= {"common.language_name": "Kiswahili", "question.at_least": "Je, {subject} ni angalau {amount}?"}
    subject = {"en": "your income", "sw": "mapato yako"}
    made = study(question("hidden", subject=subject), interview=BARE, languages=["en"], phrases={"sw": phrases})
    person = hand_over(MemoryJournal(made)).draw().tap("bar.language")
    assert "Español" not in person.text
    assert "Je, mapato yako ni angalau" in person.press("Kiswahili").text
    assert "[Thank you]" in person.press("[Yes]").press("[Confirm]").text
    assert person.journal.answers[0].language == "sw"


def released_words():
    """A study's own text for each respondent's phrase of the first release."""
    lines = Path(__file__).with_name("released_phrases.txt").read_text().splitlines()
    ids = [f"{table}.{name}" for table, *names in map(str.split, lines) for name in names]
    assert set(ids) <= set(english())
    return {
        key: " ".join([f"Ω{number}Ω", *(f"{{{name}}}" for name in sorted(fields_of(english()[key])))])
        for number, key in enumerate(ids)
    }


def test_a_stored_translation_shows_no_english_on_any_screen(hand_over):
    words = released_words()
    # Crosswise is newer than any stored study. The rest are the study's own texts, and other languages' names.
    theirs = r"your (monthly income|age group)|I have an unpaid debt|CZK|(turning|debt)\s\w{4}|income"
    theirs += "|English|Čeština|Español"
    for name, person in tour(lambda made: hand_over(MemoryJournal(made), "xx"), phrases={"xx": words}):
        if name not in ("explain pairs", "crosswise"):
            assert (name, re.findall(r"[A-Za-z]+", re.sub(theirs, "", person.text))) == (name, [])
    assert missing_phrases(person.journal.study, "xx") == []


@pytest.mark.parametrize("language", ["en", "cs"])
def test_a_stored_rewording_is_shown_where_a_shorter_phrase_now_stands(hand_over, language):
    own = {
        key: f"Our own {key}" for key in ("explain.amount_body", "kept.hidden", "kept.on_tablet", "source.generator")
    }
    made = study(question("hidden"), phrases={language: own})
    person = hand_over(MemoryJournal(made), language, pace=Pace(settle_ms=0))
    seen = person.text + person.tap("practice.skip").text
    assert [text for text in own.values() if text not in seen] == []


def test_a_stand_in_has_the_fields_of_the_phrase_that_it_replaces():
    assert [key for key, older in STAND_INS.items() if fields_of(english()[key]) != fields_of(english()[older])] == []
