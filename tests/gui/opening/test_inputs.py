import pytest

from rrt_field.errors import RrtFieldError
from rrt_field.gui.language.language import Language
from rrt_field.gui.opening.inputs import input_for
from rrt_field.study.questions import parse_question
from tests.households import QUESTIONS
from tests.studies import question
from tests.user import layout_faults


@pytest.mark.parametrize(
    ("language", "typed", "meant"),
    [
        ("es", "2.5", 2.5),
        ("en", "2,5", 2.5),
        ("en", "1,500", 1500),
        ("cs", "1,500", 1.5),
        ("cs", "1 500", 1500),
        ("ar", "٢٫٥", 2.5),
    ],
)
def test_a_number_is_read_as_its_typist_meant_it_and_shows_as_the_same(user, language, typed, meant):
    say = Language(language)
    entry = user.open(input_for(parse_question(question("direct")), say))
    user.type(entry, say("opening.answer"), typed)
    assert entry.answer() == meant
    for number in (meant, 1.125, -1234.5):
        entry.show_answer(number)
        assert entry.answer() == number


@pytest.mark.parametrize(
    ("typed", "message"), [("4o", "not a number"), ("-", "not a number"), ("17", "lowest"), ("40.5", "whole")]
)
def test_a_number_that_will_not_do_says_why(user, typed, message):
    entry = user.open(input_for(parse_question(QUESTIONS[1]), Language()))
    user.type(entry, "Answer", typed)
    with pytest.raises(RrtFieldError, match=message):
        entry.answer()


def test_none_of_these_excludes_the_others_and_a_long_label_wraps(user):
    long = "a vehicle of any kind, whether it is owned, leased or borrowed for more than a month " * 2
    keys = QUESTIONS[4] | {"choices": [{"value": "car", "label": long}, "bicycle"]}
    entry, given = user.open(input_for(parse_question(keys), Language()), (500, 600)), []
    for name in ("bicycle", long, "None of these", "bicycle", "bicycle"):
        user.click(entry, name)
        given.append(entry.answer())
    assert (given, layout_faults(entry)) == (["bicycle", "car;bicycle", "none", "bicycle", None], [])
