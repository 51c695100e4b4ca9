import pytest

from rrt_field.errors import RrtFieldError, StudyError
from rrt_field.study.parse import parse_study
from rrt_field.study.questions import parse_question
from rrt_field.study.versions import changes_of_meaning
from tests.studies import KEYS, WAGES, question, study, study_text

HIDDEN = question("hidden")


def refusal(text):
    with pytest.raises(StudyError) as refused:
        parse_study(text, "wages.toml")
    return refused.value


@pytest.mark.parametrize("name", KEYS)
def test_a_question_is_read_back_from_its_own_definition(name):
    made = study(question(name)).question()
    assert (made.technique.name, parse_question(made.definition)) == (name, made)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("id = ", "wages.toml is not valid TOML"),
        ('id = "a"', "format = 1"),
        (study_text(HIDDEN, format=True), "format = 1"),
        (study_text(HIDDEN, format=2), "newer version"),
        (study_text(), "at least one question"),
        (study_text(HIDDEN, titel="x"), "Did you mean 'title'?"),
        (study_text(HIDDEN, title=" "), "'title' is empty"),
        (study_text(HIDDEN, id="two words"), "no spaces"),
        (study_text(HIDDEN, languages=["Czech"]), "not a language code"),
        (study_text(HIDDEN, design="region"), "must be a table"),
        (study_text(HIDDEN, design={"weight": "w", "probability": "p"}), "not both"),
        (study_text(HIDDEN, design={"strata": "region", "population": 900}), "column of stratum sizes"),
        (study_text(HIDDEN, design={"population": ["a", "b"]}), "one a stage"),
        (study_text(HIDDEN, design={"weight": "Income"}), "already has a column 'income'"),
        (study_text(HIDDEN, interview={"answers": "spokn"}), "Did you mean 'spoken'?"),
        (study_text(HIDDEN, interview={"sources": ["bookelt"]}), "Did you mean 'booklet'?"),
        (study_text(HIDDEN, interview={"practice": "no"}), "true or false"),
        (study_text(question("warner"), interview={"sources": "own"}), "None of the study's 'sources' suits it"),
        (study_text(HIDDEN, HIDDEN), "Question 2 (income): The response table already has"),
        (study_text(HIDDEN, question("direct", "income_asked")), "already has a column 'income_asked'"),
    ],
)
def test_a_fault_in_the_study_is_named(text, message):
    assert message in str(refusal(text))


@pytest.mark.parametrize(
    ("name", "keys", "key", "message"),
    [
        ("hidden", {"uper": 5}, "uper", "Did you mean 'upper'?"),
        ("hidden", {"alpha": 0.5}, "alpha", "not a key of the technique 'hidden'"),
        ("hidden", {"upper": None}, "upper", "is missing"),
        ("hidden", {"upper": "60000"}, "upper", "must be a number, not text"),
        ("hidden", {"subject": None}, "subject", "Give a 'subject'"),
        ("hidden", {"prior": {**WAGES, "shap": 2}}, "prior.shap", "Did you mean 'shape'?"),
        ("hidden", {"text": "Are you rich?"}, "text", "must hold {amount}"),
        ("hidden", {"text": "{amount} {curency}?"}, "text", "holds {curency}"),
        ("direct", {"text": "Is it {amount}?"}, "text", "holds {amount}"),
        ("switching", {"text": "At least {amount}?"}, "text_below", "put that sentence in 'text_below'"),
        ("hidden", {"text_below": "Under {amount}?"}, "text", "put that sentence in 'text'"),
        ("warner", {"text": "Do you smoke?"}, "text_negated", "Give both"),
        ("eriksson", {"cards": [1, "two"]}, "cards", "Each entry of 'cards'"),
    ],
)
def test_a_fault_in_a_question_names_its_key(name, keys, key, message):
    (problem,) = refusal(study_text(question(name, **keys))).problems
    assert (problem.key, problem.question) == (key, 0)
    assert message in problem.message


def test_faults_in_several_places_are_reported_together():
    text = study_text(question("hidden", upper=0), question("warner", "debt", truth=2), design={"stata": "region"})
    assert [(each.question, each.key) for each in refusal(text).problems] == [
        (None, "design.stata"),
        (0, "upper"),
        (1, "truth"),
    ]


def test_a_version_follows_the_content_and_not_how_it_is_written():
    spelt_out = study_text(question("hidden", lower=7000.0, wording="at_least"), interview={"practice": True})
    assert parse_study(f"# A comment.\n{spelt_out}").version == study(HIDDEN).version
    assert study(question("hidden", upper=50000)).version != study(HIDDEN).version


def test_an_unknown_question_is_met_with_the_nearest():
    with pytest.raises(RrtFieldError, match="Did you mean 'income'"):
        study(HIDDEN).question("incom")


@pytest.mark.parametrize(
    ("new", "changes"),
    [
        (question("disclosed", alpha=0.6, wording="mixed", prior=WAGES), ()),
        (question("hidden", subject={"en": "your monthly income", "cs": "váš příjem"}), ()),
        (question("hidden", subject="your yearly income"), ("the wording",)),
        (question("hidden", text="Do you earn {amount} a year?"), ("the wording",)),
        (question("hidden", unit="EUR", step=100), ("the unit", "the bounds or the step")),
        (question("direct"), ("the kind of answer",)),
    ],
)
def test_only_a_change_of_meaning_keeps_versions_from_being_pooled(new, changes):
    assert changes_of_meaning(parse_question(HIDDEN), parse_question(new)) == changes
