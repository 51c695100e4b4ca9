import re
import shutil
import subprocess
from collections import Counter
from fractions import Fraction
from itertools import chain

import pytest

from rrt_field.gui.language.language import Language
from rrt_field.gui.printing.contents import BOXES, TooFineError, booklet_pages, deck_faces
from rrt_field.gui.printing.dialog import PrintDialog
from rrt_field.gui.printing.documents import Printing
from rrt_field.techniques.decks import Instruction
from tests.studies import WAGES, question, study
from tests.user import layout_faults, text_on

needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="pdftotext reads the pages back.")


def made(name, **keys):
    return study(question(name, **keys)).question()


def words_after_the_cover(path):
    return subprocess.check_output(["pdftotext", "-f", "2", "-raw", "-enc", "UTF-8", path, "-"], encoding="utf-8")


@pytest.mark.parametrize("size", [2, 53, 191, 1601, 5300, 7680])
def test_a_booklets_pages_are_full_and_hold_every_amount_equally_often(size):
    pages = booklet_pages(made("hidden", lower=0, upper=size, step=1).technique)
    counts = Counter(chain(*pages))
    spare = counts.pop(None, 0)
    assert {len(page) for page in pages} == {BOXES}
    assert (sorted(counts), len(set(counts.values()))) == (list(range(1, size + 1)), 1)
    assert spare <= 0.1 * BOXES * len(pages)


def test_each_printing_is_shuffled_afresh():
    technique = made("hidden", step=1000).technique
    assert booklet_pages(technique) != booklet_pages(technique)
    assert deck_faces(technique) != deck_faces(technique)


@pytest.mark.parametrize(
    ("name", "keys", "chances"),
    [
        ("hidden", {"lower": 0, "upper": 3, "step": 1}, [dict.fromkeys((1, 2, 3), "1/3")]),
        ("eriksson", {}, [{Instruction.TRUTH: "3/5", 10000: "1/10", 20000: "1/5", 40000: "1/10"}]),
        ("chaudhuri", {"multipliers": [1, 2]}, [{1: "1/2", 2: "1/2"}, dict.fromkeys((0, 1000, 5000), "1/3")]),
        ("warner", {"truth": 0.75}, [{Instruction.TRUTH: "3/4", Instruction.OPPOSITE: "1/4"}]),
        ("forced", {}, [{Instruction.TRUTH: "7/10", Instruction.SAY_YES: "1/5", Instruction.SAY_NO: "1/10"}]),
    ],
)
def test_a_deck_has_the_studys_chances_exactly(name, keys, chances):
    decks = deck_faces(made(name, **keys).technique)
    assert [{face: str(Fraction(n, len(deck))) for face, n in Counter(deck).items()} for deck in decks] == chances


@pytest.mark.parametrize(
    ("contents", "name", "keys", "step", "message"),
    [
        (booklet_pages, "hidden", {"step": 1}, 10, "53,000 amounts"),
        (deck_faces, "hidden", {}, 500, "A step of 500 would give 106"),
        (deck_faces, "switching", {"switch_at": 7300}, None, "No coarser step"),
        (deck_faces, "hidden", {"lower": 7001, "step": 1}, None, "round them and the step to 1,000"),
        (deck_faces, "warner", {"truth": 0.667}, None, "needs 1,000 cards"),
    ],
)
def test_what_is_too_fine_to_print_is_refused_with_a_remedy(contents, name, keys, step, message):
    with pytest.raises(TooFineError, match=message) as refused:
        contents(made(name, **keys).technique)
    assert refused.value.step == step


@needs_poppler
def test_the_booklets_pdf_holds_every_amount_equally_often(qapp, tmp_path):
    Printing(made("hidden", step=1000), Language()).booklet(tmp_path / "booklet.pdf")
    counts = Counter(re.findall(r"\b\d+,000\b", words_after_the_cover(tmp_path / "booklet.pdf")))
    assert counts == {f"{amount:,}": 8 * BOXES // 53 for amount in range(8000, 60001, 1000)}


@needs_poppler
@pytest.mark.parametrize(
    ("name", "cards"),
    [
        ("forced", {"Answer truthfully": 14, "“Yes”": 4, "“No”": 2}),
        ("warner", {"Is this true?": 14, "Is this false?": 6}),
        ("eriksson", {"Give your true": 12, "20,000": 4, "10,000": 2, "40,000": 2}),
        ("chaudhuri", {"Multiply by 2": 7, "Add 5,000": 7}),
    ],
)
def test_a_decks_pdf_holds_every_card(qapp, tmp_path, name, cards):
    Printing(made(name), Language()).deck(tmp_path / "deck.pdf")
    text = " ".join(words_after_the_cover(tmp_path / "deck.pdf").split())
    assert {words: text.count(words) for words in cards} == cards


def test_the_dialog_offers_a_coarser_step_and_then_prints(user, qtbot, tmp_path):
    dialog = user.open(PrintDialog(study(question("hidden")), None, can_edit=True), (680, 600))
    user.choose(dialog, "Form", "Deck of cards")
    assert "too fine to print" in text_on(dialog) and not dialog.accept_button.isEnabled()
    with qtbot.waitSignal(dialog.step_chosen) as chosen:
        user.click(dialog, "Use a step of 500")
    assert chosen.args == ["income", 500]
    user.choose(dialog, "Language", "العربية")
    with user.answering(user.picks(tmp_path / "deck.pdf")):
        user.click(dialog, "Save PDF…")
    user.settle(dialog)
    assert "106 cards" in text_on(dialog) and "Saved" in text_on(dialog)
    assert (tmp_path / "deck.pdf").read_bytes().startswith(b"%PDF")
    assert layout_faults(dialog) == []


@pytest.mark.parametrize(
    ("asked", "message"),
    [
        (question("direct"), "nothing to print"),
        (question("disclosed", thresholds="tuned", prior=WAGES), "only on the tablet"),
        (question("hidden", step=1), "Change it in the Design tab"),
    ],
)
def test_the_dialog_says_why_it_cannot_print(user, asked, message):
    dialog = user.open(PrintDialog(study(asked), None), (680, 600))
    assert message in text_on(dialog) and "Use a step" not in text_on(dialog)
    assert not dialog.accept_button.isEnabled()
