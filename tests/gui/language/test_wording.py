from decimal import Decimal

import pytest

from rrt_field.gui.language.language import Language
from rrt_field.gui.language.wording import example_sentence, plain_sentence, print_mark, threshold_sentence
from tests.gui.respondent.tour import DEBT, INCOME, UNIT
from tests.studies import question, study

pytestmark = pytest.mark.usefixtures("qapp")


def sentence(keys, code="en", asked="at_least", amount=Decimal(23450)):
    made = study(question("hidden", **keys))
    return threshold_sentence(made.question(), asked, amount, Language(code, made)).replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("code", "asked", "expected"),
    [
        ("en", "at_least", "Is your monthly income at least 23,450 CZK?"),
        ("en", "below", "Is your monthly income lower than 23,450 CZK?"),
        ("cs", "at_least", "Váš měsíční příjem: je to alespoň 23 450 Kč?"),
        ("cs", "below", "Váš měsíční příjem: je to méně než 23 450 Kč?"),
        ("es", "at_least", "Piense en sus ingresos mensuales. ¿La cifra es de al menos 23.450 CZK?"),
        ("es-MX", "below", "Piense en sus ingresos mensuales. ¿La cifra es inferior a 23,450 CZK?"),
        ("ar", "at_least", "هل دخلك الشهري ٢٣٬٤٥٠ كرونة أو أكثر؟"),
        ("ar", "below", "هل دخلك الشهري أقل من ٢٣٬٤٥٠ كرونة؟"),
    ],
)
def test_the_standard_wording(code, asked, expected):
    assert sentence({"subject": INCOME, "unit": UNIT}, code, asked) == expected


def test_a_question_that_lacks_the_language_is_asked_whole_in_one_that_it_has():
    assert sentence({"subject": {"cs": "váš příjem"}}, "ar") == "Váš příjem: je to alespoň 23 450 CZK?"


@pytest.mark.parametrize(
    ("text", "amount", "expected"),
    [
        ("Do you earn {amount} or more?", Decimal(500), "Do you earn 500 CZK or more?"),
        ("{Subject}: {unit} {amount} or more?", Decimal(500), "Your monthly income: CZK 500 or more?"),
        ("Do you earn {amount} or more?", None, "Do you earn X CZK or more?\nX is the amount you drew."),
    ],
)
def test_a_studys_own_sentence(text, amount, expected):
    assert sentence({"text": text}, amount=amount) == expected


def test_braces_in_a_subject_stay_as_they_are():
    assert sentence({"subject": "{amount} {0} %s"}) == "Is {amount} {0} %s at least 23,450 CZK?"


def test_warners_cards_ask_opposite_questions():
    debt, say = study(question("warner", subject=DEBT)).question(), Language()
    assert example_sentence(debt, say) == "“I have an unpaid debt.”\nIs this true?"
    assert plain_sentence(debt, say, negated=True) == "“I have an unpaid debt.”\nIs this false?"


@pytest.mark.parametrize(
    ("code", "number", "expected"),
    [
        ("en", "999999999999999.000001", "999,999,999,999,999.000001"),
        ("en", "3.0", "3"),
        ("en", "12.50", "12.50"),
        ("en", "1E+4", "10,000"),
        ("cs", "-0.5", "-0,5"),
        ("ar", "1002.5", "١٬٠٠٢٫٥"),
        ("qq", "1000", "1,000"),
    ],
)
def test_numbers_are_exact_and_follow_the_locale(code, number, expected):
    assert Language(code).number(Decimal(number)) == expected


def test_a_studys_phrase_comes_first_then_the_base_language_then_english():
    phrases = {
        "pt": {"common.yes": "Sim", "common.no": "Não"},
        "pt-BR": {"common.no": "Não!"},
        "cs": {"common.yes": "Jo"},
    }
    made = study(question("hidden"), phrases=phrases)
    words = {code: [Language(code, made)(f"common.{key}") for key in ("yes", "no", "back")] for code in ("pt-BR", "cs")}
    assert words == {"pt-BR": ["Sim", "Não!", "Back"], "cs": ["Jo", "Ne", "Zpět"]}


def test_a_supplied_language_is_right_to_left_if_its_script_is():
    made = study(question("hidden"), phrases={"he": {"common.yes": "כן"}, "de": {"common.yes": "Ja"}})
    assert [Language(code, made).right_to_left for code in ("he", "de", "ar")] == [True, False, True]


def test_the_mark_on_printed_matter_changes_with_the_chances_and_not_with_the_wording():
    def mark(name, **keys):
        return print_mark(study(question(name, **keys)).question())

    assert mark("hidden") == mark("disclosed", subject="your pay") != mark("hidden", step=100)
    assert mark("warner") == mark("warner", subject="I smoke") != mark("warner", truth=0.8)
