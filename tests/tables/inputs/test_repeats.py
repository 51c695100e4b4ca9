import pytest

from rrt_field.errors import TableError
from rrt_field.tables.inputs.responses import read_responses
from tests.studies import question, study
from tests.tables.files import RENT_HEADER, RENT_ROWS, RENTS, as_text, rents_in, saved


@pytest.mark.parametrize("heading", ["case", "ID", "respondent"])
@pytest.mark.parametrize("between", [[], [RENT_HEADER[1:]]])
def test_rows_pasted_twice_are_refused_with_their_ids(tmp_path, heading, between):
    rows = [[heading, *RENT_HEADER[1:]], *RENT_ROWS, *([heading, *row] for row in between), *RENT_ROWS]
    with pytest.raises(TableError, match=rf"'{heading}', row 1[23], .* same id \('H00', .* and 5 more\)"):
        rents_in(saved(tmp_path, as_text(rows)))


def test_one_copied_row_is_refused_and_a_case_with_two_answers_is_noted(tmp_path):
    with pytest.raises(TableError, match=r"row 12: this is a copy of an earlier row, with the same id \('H03'\)"):
        rents_in(saved(tmp_path, as_text([RENT_HEADER, *RENT_ROWS, [" H03", "Benešov", 1400]])))
    rents, notes = rents_in(saved(tmp_path, as_text([RENT_HEADER, *RENT_ROWS, ["H03", "Benešov", 700]])))
    assert rents == [*RENTS, 700] and "the same id as row 12" in notes


def test_a_unit_drawn_twice_may_say_yes_twice_but_a_whole_table_may_not(tmp_path):
    rows, hidden = [[at, ("yes", "no")[at % 2]] for at in range(1, 13)], study(question("hidden"))
    with pytest.warns(UserWarning, match="the same id as row 14"):
        assert len(read_responses(saved(tmp_path, as_text([["case", "income"], *rows, rows[0]])), hidden)) == 13
    with pytest.raises(TableError, match="a copy"):
        read_responses(saved(tmp_path, as_text([["case", "income"], *sorted(rows * 2)])), hidden)


def test_a_sample_drawn_with_replacement_is_read_with_a_note(tmp_path):
    drawn = [RENT_ROWS[at] for at in (3, 0, 7, 3, 5, 0, 3, 9, 1, 8)]
    rents, notes = rents_in(saved(tmp_path, as_text([RENT_HEADER, *drawn])))
    assert rents == [row[2] for row in drawn] and "the same id as row 5, row 7, row 8" in notes


def test_walk_ups_members_of_a_household_and_numbers_within_a_stratum_may_repeat(tmp_path):
    assert rents_in(saved(tmp_path, "case,rent\n,5\n,5\nNA,7\nNA,7\n"))[0] == [5, 5, 7, 7]
    assert rents_in(saved(tmp_path, "hhid,rent\n1,5\n1,5\n2,6\n2,7\n"))[0] == [5, 5, 6, 7]
    assert rents_in(saved(tmp_path, as_text([["rent"], *zip(RENTS * 2)])))[0] == RENTS * 2
    path = saved(tmp_path, "case,town,rent\n1,a,5\n2,a,6\n1,b,7\n2,b,8\n")
    assert len(read_responses(path, study(question("direct", "rent"), design={"clusters": ["town"]}))) == 4
