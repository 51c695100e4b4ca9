import pytest

from rrt_field.errors import StudyError
from rrt_field.study.questions import parse_question
from rrt_field.study.versions import changes_of_meaning
from tests.studies import question, study

WORKS = question("choice", "works", choices=["yes", "no"], asked_by="interviewer")
AGE = question("direct", "age", asked_by="interviewer", minimum=18, whole=True)
LATER = question("direct", "later", asked_by="interviewer")


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"when": {"later": [1]}}, "'later', which comes later"),
        ({"when": {"debt": ["yes"]}}, "'debt', which is answered in private"),
        ({"when": {"rent": [1]}}, "answered in private.*Let the interviewer ask 'rent'"),
        ({"when": {"wage": [1]}}, "its own answer"),
        ({"when": {"Works": ["yes"]}}, "Did you mean the question 'works'"),
        ({"when": {"debt_threshold": [1]}}, "cannot use 'debt_threshold'"),
        ({"when": {"works": ["yse"]}}, "'works' cannot be “yse”. Did you mean 'yes'"),
        ({"when": {"works": {"at_least": 1}}}, "'works' is not a number"),
        ({"when": {"age": ["old"]}}, "'age' is a number"),
        ({"when": {"age": {"at_least": 65, "at_most": 18}}}, "nobody would be asked"),
        ({"when": {"age": {"atleast": 65}}}, "Did you mean 'at_least'"),
        ({"when": {"age": {"at_most": 17}}}, "'age' cannot be at most 17: it must be a whole number of at least 18"),
        ({"when": {"age": [20.5]}}, "'age' cannot be 20.5"),
        ({"when": {"works": []}}, "must list one value or more"),
        ({"when": {"works": True}}, "must list one value or more"),
        ({"otherwise": 0}, "'otherwise' needs a filter"),
        ({"when": {"works": "yes"}, "otherwise": "none"}, "'otherwise' must be a number"),
        ({"asked_by": "interviewer"}, "only open questions"),
    ],
)
def test_a_filter_that_cannot_work_is_a_clear_error(keys, message):
    private = question("warner", "debt"), question("direct", "rent")
    with pytest.raises(StudyError, match=f"Question 5 .wage.: .*{message}"):
        study(WORKS, AGE, *private, question("disclosed", "wage", **keys), LATER)


def test_the_version_follows_the_filter_and_not_its_spelling():
    plain, listed, other, named = (
        parse_question(question("direct", **keys))
        for keys in (
            {"when": {"a": "x", "b": {"at_least": 2.0}}},
            {"when": {"b": {"at_least": 2}, "a": ["x"]}},
            {"when": {"a": ["y"]}},
            {"when": {"a": ["y"]}, "among": "tenants", "dont_know": True},
        )
    )
    assert plain == listed == parse_question(plain.definition)
    assert (changes_of_meaning(plain, other), changes_of_meaning(other, named)) == (("the filter",), ())


def test_a_household_table_with_no_keys_is_still_a_new_version():
    assert study(AGE, household={}).version != study(AGE).version
