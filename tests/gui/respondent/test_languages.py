import re

from rrt_field.interview.memory import MemoryJournal
from rrt_field.study.phrases import english
from tests.gui.respondent.tour import BARE, tour
from tests.studies import question, study


def test_no_arabic_screen_holds_a_latin_word_or_digit_of_ours(hand_over):
    # The study's ids, marks and choices, and the other languages' own names.
    not_ours = r"income|turning\s\w{4}|18-34|35-54|55\+|English|Čeština|Español"
    for name, person in tour(lambda made: hand_over(MemoryJournal(made), "ar")):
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
