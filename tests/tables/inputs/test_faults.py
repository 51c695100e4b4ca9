import json

import pytest

from rrt_field.errors import TableError
from rrt_field.tables.inputs.responses import read_responses
from tests.studies import question, study
from tests.tables.files import HEADER, ROWS, as_text, changed, content_of, listed, saved


def refusal(folder, content, for_study=None):
    path = saved(folder, content)
    with pytest.raises(TableError) as caught:
        content_of(path) if for_study is None else read_responses(path, for_study)
    return str(caught.value).replace(str(folder), "")


def test_faults_come_together_by_row_and_column_and_show_no_answer(tmp_path):
    rows = changed(
        income=["perhaps", "yes", "no", "yes"],
        income_threshold=["7520", "48555", "", "99990"],
        income_asked=["below", "at_least", "above", ""],
        balance=["1", "secret 777", "2", "3"],
        weight=["1", "2", "heavy", "4"],
    )
    message = refusal(tmp_path, as_text([["Title"], *rows]))
    for place in (
        "'income', row 3:",
        "'income_threshold', row 4, row 6: this amount cannot be drawn",
        "'income_threshold', row 5: an answer needs",
        "'income_asked', row 5, row 6:",
        "'balance', row 4:",
        "'weight', row 5:",
    ):
        assert place in message
    assert not [cell for cell in ("perhaps", "48555", "99990", "777") if cell in message]


@pytest.mark.parametrize(("amount", "is_drawable"), [(7000, False), (7010, True), (60000, True), (60010, False)])
def test_a_threshold_lies_above_the_lower_bound_and_at_most_at_the_upper(tmp_path, amount, is_drawable):
    text, disclosed = f"income,income_threshold\nyes,{amount}\n", study(question("disclosed"))
    if is_drawable:
        assert read_responses(saved(tmp_path, text), disclosed).answers["income"].threshold[0] == amount
    else:
        assert "7,010 to 60,000" in refusal(tmp_path, text, disclosed)


def test_a_wording_that_contradicts_the_study_is_refused(tmp_path):
    text = "income,income_asked\nyes,below\nno,at_least\n"
    assert "row 3: the study's 'wording' is below" in refusal(
        tmp_path, text, study(question("hidden", wording="below"))
    )


def test_missing_columns_are_all_named_with_the_nearest_heading(tmp_path):
    header = [name.replace("region", "regoin").replace("income_threshold", "x") for name in HEADER]
    message = refusal(tmp_path, as_text([header, *ROWS]))
    assert "Did you mean 'regoin'" in message and "--column income_threshold=HEADING" in message


def test_a_table_without_a_header_does_not_have_its_first_answers_quoted(tmp_path):
    assert "1234" not in refusal(tmp_path, as_text(ROWS))


def test_a_heading_that_appears_twice_must_be_chosen(tmp_path):
    text, hidden = "income,Income\nyes,no\n", study(question("hidden"))
    assert "Two columns are headed 'income'" in refusal(tmp_path, text, hidden)
    chosen = read_responses(saved(tmp_path, text), hidden, columns={"income": "income (2)"})
    assert chosen.answers["income"].answer.tolist() == [0]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "is empty"),
        ("case,income\n1,2,5\n", "row 2: there are more cells"),
        ('case,income\n"1,5\n2,6\n3,7\n', "row 2: a quotation mark"),
        ('case,income\n"1,5\n2,6\n"3,7\n4,8\n', "row 2: a quotation mark"),
        (b"\xd0\xcf\x11\xe0" + bytes(99), "damaged workbook"),
        (b"PK\x03\x04" + bytes(99), "damaged"),
        (bytes(range(256)) * 20, "not a table"),
        (b"\xef\xbb\xbfincome\n5\n\xe9\n", "row 3: this is not utf-8"),
    ],
)
def test_a_broken_file_is_refused_with_its_cause(tmp_path, content, cause):
    assert cause in refusal(tmp_path, content, study(question("direct")))


def test_a_file_that_is_not_there_is_named(tmp_path):
    with pytest.raises(TableError, match=r"Could not read .*gone\.csv"):
        content_of(tmp_path / "gone.csv")


def test_choices_are_read_by_value_or_by_label_in_any_language(tmp_path):
    choices = [{"value": "1", "label": {"en": "Young", "cs": "Mladší"}}, {"value": "2", "label": "Old"}, "n/a"]
    ages = study(question("choice", "age", choices=choices))
    table = read_responses(saved(tmp_path, "id,age\na,2.0\nb,MLADŠÍ\nc,N/A\nd,NA\n"), ages)
    assert listed(table.answers["age"].answer) == [1, 0, 2, None]
    assert "row 2: the answer must be one of 1, 2, n/a" in refusal(tmp_path, "id,age\na,3\n", ages)


def test_each_row_is_checked_under_its_own_version_which_any_row_may_define(tmp_path):
    now, earlier = study(question("disclosed")), study(question("direct")).questions[0]
    rows = [
        ["income", "income_threshold", "income_version", "income_definition"],
        ["250.5", "", earlier.version, ""],
        ["yes", "7010", "", json.dumps(earlier.definition)],
    ]
    column = read_responses(saved(tmp_path, as_text(rows)), now).answers["income"]
    assert column.versions == (now.questions[0], earlier)
    assert (column.version.tolist(), column.answer.tolist()) == ([1, 0], [250.5, 1])
    for damaged in ("", "{", "[]", json.dumps(earlier.definition | {"unit": "EUR"})):
        rows[2][3] = damaged
        assert "'income_version', row 2: this version" in refusal(tmp_path, as_text(rows), now)


def test_rows_that_are_not_eligible_lie_outside_the_population(tmp_path):
    path = saved(tmp_path, "Case Outcome,income,AREA\nNot eligible,,a\ncomplete,yes,b\n,,c\n")
    table = read_responses(path, study(question("hidden")))
    assert table.eligible.tolist() == [False, True, True]
    assert list(table.columns) == ["case_outcome", "AREA"] and table.columns["area"].cells() == ["a", "b", "c"]


def test_an_outcome_is_known_by_its_label_too_and_an_unknown_one_is_refused(tmp_path):
    text = "case_outcome,income\nNot eligible: outside the population,\nOther non-response,\nComplete,yes\n"
    hidden = study(question("hidden"))
    assert read_responses(saved(tmp_path, text), hidden).eligible.tolist() == [False, True, True]
    assert "'case_outcome', row 5, row 6: this outcome is not" in refusal(tmp_path, f"{text}vacant,\n7,\n", hidden)


def test_domains_that_differ_in_letter_case_take_the_commoner_spelling(tmp_path):
    text = "town,block,income\nPRAHA 5,a1,yes\nPraha 5,A1,no\nPraha 5,a1,no\n"
    columns = read_responses(saved(tmp_path, text), study(question("hidden"))).columns
    assert (columns["town"].cells(), columns["block"].labels) == (["Praha 5"] * 3, ("a1", "A1"))


def test_a_heading_with_other_numbering_is_not_taken_for_the_question(tmp_path):
    assert "no column 'q11'" in refusal(tmp_path, "case,Q1_1\n1,yes\n", study(question("hidden", "q11")))
