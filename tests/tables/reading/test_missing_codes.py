"""A code for no answer is never taken for an amount, and never dropped unasked."""

import numpy as np
import pytest
from click.testing import CliRunner

from rrt_field.cli.group import commands
from rrt_field.errors import TableError
from rrt_field.tables.inputs.responses import read_responses
from rrt_field.tables.inputs.totals import totals_in
from rrt_field.tables.reading.missing_codes import labels_an_amount, look_like_codes
from rrt_field.tables.reading.reader import read_table
from tests.studies import question, study
from tests.tables.amounts import read_amounts
from tests.tables.files import RENT_STUDY, RENTS, as_text, listed, rents_in, saved


def with_last(folder, *cells):
    return saved(folder, as_text([["case", "rent"], *enumerate([*RENTS, *cells], 1)]))


@pytest.mark.parametrize("code", [-1, -8, -9, -77, -99, -999999999, 9998, 9999, 88888, 99999.99, 999999997])
def test_a_code_among_amounts_is_refused_until_it_is_named(tmp_path, code):
    path = with_last(tmp_path, code)
    for read in (rents_in, lambda path: read_amounts(path, "rent")):
        with pytest.raises(TableError, match=r"'rent', row 12: this looks like a code.*--missing"):
            read(path)
    assert rents_in(path, missing=[code])[0] == [*RENTS, None]
    assert rents_in(path, missing=[])[0] == [*RENTS, code]


@pytest.mark.parametrize(
    "amounts", [[*RENTS, 999, 99], [*RENTS, 25_000], [-300, -9, 20, 450], [0, 1, 2, -1], [34, 71, 99], [999]]
)
def test_amounts_that_fit_their_column_are_no_codes(amounts):
    assert not look_like_codes(np.array(amounts, float)).any()


def test_small_numbers_that_thin_out_below_zero_are_amounts_and_a_lone_one_is_a_code():
    years = [*range(60)] * 3
    assert not look_like_codes(np.array([*years, -1, -1, -2, -3], float)).any()
    assert look_like_codes(np.array([*years, -1, -1, -9], float)).sum() == 3


@pytest.mark.parametrize(
    "amounts",
    [
        [49, 149, 199, 499, 999, 999, 999],
        [10, 25, 40, 99, 30, 5],
        np.random.default_rng(1).normal(3, 3, 300).round(),
        [-5000, -1000, -1000, -1000, -1000, -999, -9, 0, 0, 400, 90_000],
    ],
    ids=["prices", "shares", "changes", "net assets"],
)
def test_prices_shares_changes_and_debts_are_amounts(amounts):
    assert not look_like_codes(np.array(amounts, float)).any()


@pytest.mark.parametrize(
    ("amounts", "code"), [([-5000, -350, 0, 400, 90_000], -9), ([-5000, 0, 9000], -999), ([0, 40, 60], 99)]
)
def test_a_heap_among_debts_or_just_above_the_amounts_is_a_code(amounts, code):
    values = np.array([*amounts * 10, *[code] * 4], float)
    assert (look_like_codes(values) == (values == code)).all()


def test_a_code_in_front_of_its_label_does_not_make_it_an_amount():
    assert not [label for label in ("97. Unsure", "[97] Unsure", "97 = Unsure") if labels_an_amount(label, 97)]
    assert all(labels_an_amount(label, 97) for label in ("97 or more", "97. 97 or more", "97+"))


def test_a_population_total_is_never_a_code(tmp_path):
    table = read_table(saved(tmp_path, "sex,total\nfemale,9999\nmale,8700\n"), of_totals=True)
    assert totals_in(table) == {"sex": {"female": 9999, "male": 8700}}


def test_a_heap_of_nines_is_found_below_the_highest_amount():
    assert look_like_codes(np.array([*RENTS, 99_999, 120_000], float)).tolist() == [False] * 10 + [True, False]


def test_other_programs_words_for_missing_need_no_option(tmp_path):
    assert rents_in(with_last(tmp_path, ".a", "#NULL!", "No answer"))[0] == [*RENTS, None, None, None]


def test_a_named_code_serves_yes_and_no_too(tmp_path):
    table = read_responses(saved(tmp_path, "income\n1\n-9\n0\n"), study(question("hidden")), missing=[-9])
    assert listed(table.answers["income"].answer) == [1, None, 0]


def test_the_command_takes_the_codes(tmp_path):
    files = [str(saved(tmp_path, RENT_STUDY.source, "s.toml")), str(with_last(tmp_path, -9, 99999))]

    def run(*options):
        return CliRunner().invoke(commands, ["estimate", *files, "--json", *options])

    assert '"n": 10' in run("--missing", "-9", "--missing", "99999").stdout
    assert "row 13: this looks like a code" in run("--missing", "-9").stderr
    assert '"n": 11' in run("--missing", "-9", "--missing", "none").stdout
    assert '"n": 12' in run("--missing", "none").stdout
    assert "must be a number" in run("--missing", "x").stderr
