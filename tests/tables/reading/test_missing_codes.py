"""A code for no answer is never taken for an amount, and never dropped unasked."""

import numpy as np
import pytest
from click.testing import CliRunner

from rrt_field.cli.group import commands
from rrt_field.errors import TableError
from rrt_field.tables.inputs.responses import read_responses
from rrt_field.tables.reading.missing_codes import look_like_codes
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
