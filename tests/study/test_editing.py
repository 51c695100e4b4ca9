import tomllib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rrt_field.errors import StudyError
from rrt_field.study.editing import Draft

SOURCE = '''\
# Agreed with the ministry.
format = 1
id = "wages"   # never change this
title = { en = "Wages", cs = "Mzdy" }
consent = """
[[question]]
# is only text here."""

# The main question.
[[question]]
id = "income"
subject.en = "your income"
subject.cs = "váš příjem"
technique = "hidden"
lower = 7_000  # the minimum wage
upper = 60000

[question.prior]  # from 2014
family = "moments"
mean = 24000
sd = 12000

# Background.
[[question]]
id = "age"
subject = "your age"
technique = "direct"

# As sampled.
[design]
strata = "region"
'''


@pytest.fixture
def draft():
    return Draft(SOURCE)


def test_an_edit_changes_its_own_value_and_nothing_else(draft):
    draft.set(("question", 0, "lower"), 8000)
    draft.set(("question", 0, "prior", "mean"), 25000.5)
    draft.set(("title",), {"en": "Pay", "cs": "Mzdy"})
    assert draft.source == SOURCE.replace("7_000", "8000").replace("24000", "25000.5").replace('"Wages"', '"Pay"')


def test_a_key_that_is_cleared_and_typed_again_keeps_its_place_and_comment(draft):
    draft.set(("question", 0, "lower"), None)
    assert "lower" not in draft.source
    draft.set(("question", 0, "lower"), 9000)
    assert "lower = 9000  # the minimum wage\nupper" in draft.source


def test_edits_that_are_taken_back_leave_the_file_as_it_was():
    source = SOURCE.replace("\n", "\r\n") + "\r\n\r\n"
    draft = Draft(source)
    draft.set(("id",), "pay")
    draft.move_question(0, 1)
    draft.move_question(1, 0)
    draft.set(("id",), "wages")
    assert draft.source == source


def test_a_new_key_joins_its_own_table(draft):
    draft.set(("question", 1, "unit"), "years")
    draft.set(("design", "weight"), "w")
    draft.set(("languages",), ["en"])
    assert (
        'technique = "direct"\nunit = "years"\n\n# As sampled.\n[design]\nstrata = "region"\nweight = "w"'
        in draft.source
    )
    assert draft.study().languages == ("en",)


def test_a_translation_can_be_added_to_dotted_keys(draft):
    draft.set(("question", 0, "subject"), {"en": "your income", "cs": "váš příjem", "de": "Ihr Einkommen"})
    assert draft.study().questions[0].label("de") == "Ihr Einkommen"
    assert "lower = 7_000  # the minimum wage" in draft.source and "[question.prior]  # from 2014" in draft.source


def test_a_question_takes_its_comments_along(draft):
    draft.move_question(1, 0)
    assert '# Background.\n[[question]]\nid = "age"' in draft.source
    assert draft.source.index("# Background") < draft.source.index('# The main question.\n[[question]]\nid = "income"')
    draft.remove_question(1)
    assert "main question" not in draft.source and "2014" not in draft.source and "# As sampled." in draft.source


def test_an_added_question_goes_after_the_others(draft):
    draft.add_question({"id": "rent", "subject": "your rent", "technique": "direct"})
    assert [question.id for question in draft.study().questions] == ["income", "age", "rent"]
    assert draft.source.endswith('[design]\nstrata = "region"\n')


def test_questions_written_inline_can_be_edited():
    draft = Draft('format = 1\nid = "a"\ntitle = "A"\nquestion = [{ id = "q", subject = "s", technique = "direct" }]')
    draft.set(("question", 0, "unit"), "kg")
    assert draft.study().questions[0].unit() == "kg"


def test_a_study_with_faults_opens_and_lists_them(draft):
    draft.set(("question", 0, "upper"), 5)
    with pytest.raises(StudyError) as caught:
        Draft(draft.source).study()
    assert [(problem.key, problem.question) for problem in caught.value.problems] == [("upper", 0)]


@pytest.mark.parametrize(("source", "message"), [("id = ", "not valid TOML"), ("format = 2", "newer version")])
def test_what_is_no_study_of_ours_does_not_open(source, message):
    with pytest.raises(StudyError, match=message):
        Draft(source)


def test_accents_are_composed_as_loading_the_file_would(draft):
    draft.set(("title",), "Pr\u030ci\u0301jem")
    assert draft.get(("title",)) == "Příjem"


texts = st.text(st.characters(codec="utf-8", exclude_categories=["M"]), max_size=8) | st.just('\n[[question]]\n"""#')
values = st.one_of(
    st.none(),
    texts,
    st.integers(-9, 9),
    st.lists(st.just(0.5) | texts | st.fixed_dictionaries({"value": texts, "label": st.just({"en": "x"})}), max_size=2),
    st.dictionaries(st.sampled_from(["en", "cs", "family"]), texts),
)
places = st.sampled_from(
    [
        *((key,) for key in ("title", "consent", "languages")),
        ("design", "strata"),
        ("interview", "sources"),
        ("phrases", "de", "common.yes"),
        *(("question", position, key) for position in (0, 1) for key in ("subject", "prior", "choices", "upper")),
        ("question", 0, "prior", "sd"),
    ]
)


@given(st.lists(st.tuples(places, values), max_size=6))
def test_any_edits_read_back_from_the_text_with_the_comments_kept(edits):
    draft = Draft(SOURCE)
    for place, value in edits:
        draft.set(place, value)
    keys = tomllib.loads(draft.source)
    assert keys.pop("question") == [draft.get(("question", position)) for position in (0, 1)]
    assert all(keys.get(key) == draft.get((key,)) for key in ("title", "consent", "design", "interview", "phrases"))
    for comment in ("ministry", "never change", "main question", "minimum wage", "Background", "As sampled"):
        assert draft.source.count(comment) == 1
