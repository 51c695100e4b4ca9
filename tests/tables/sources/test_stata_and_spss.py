"""Stata files are written by pandas' own writer where it can, which does not use ReadStat."""

import numpy as np
import pandas
import pyreadstat
import pytest

from rrt_field.errors import TableError
from rrt_field.study.responses import Missing
from rrt_field.tables.inputs.cases import read_cases
from rrt_field.tables.inputs.responses import read_responses
from rrt_field.tables.reading.options import ReadOptions
from rrt_field.tables.reading.reader import read_table
from rrt_field.tables.sources import limits, statistical_file
from tests.studies import question, study
from tests.tables.files import RENT_STUDY, RENTS, listed, rents_in


def stata(folder, columns, labels=None, version=118):
    pandas.DataFrame(columns).to_stata(folder / "t.dta", write_index=False, version=version, value_labels=labels)
    return folder / "t.dta"


def spss(folder, columns, labels=None, **options):
    pyreadstat.write_sav(pandas.DataFrame(columns), folder / "t.sav", variable_value_labels=labels, **options)
    return folder / "t.sav"


each_program = pytest.mark.parametrize("written", [stata, spss])


@each_program
def test_a_frame_has_its_labels_and_two_places_of_one_name_stay_two(tmp_path, written):
    columns = {"id": [7, 8, 9, 10], "address": ["Dlouhá 1", "", "b", "c"], "village": [1, 2, 3, 4]}
    frame = read_cases(written(tmp_path, columns, {"village": {1: "Žatec", 2: "Lhota", 3: "Lhota"}}), RENT_STUDY)
    assert (frame.ids, frame.labels[0]) == (["7", "8", "9", "10"], "Dlouhá 1")
    assert frame.columns == {"village": ["Žatec", "Lhota (2)", "Lhota (3)", "4"]}


@each_program
def test_a_label_says_which_code_is_yes_and_a_choice_may_go_by_its_code(tmp_path, written):
    asked = study(question("hidden"), question("choice", "sex", choices=["1", "2"]))
    labels = {"income": {1: "No", 2: "Yes", 9: "Refused"}, "sex": {1: "Male", 2: "Female"}}
    table = read_responses(written(tmp_path, {"income": [1, 2, 9], "sex": [2, 1, 2]}, labels), asked)
    assert listed(table.answers["income"].answer) == [0, 1, None]
    assert listed(table.answers["sex"].answer) == [1, 0, 1]
    with pytest.raises(TableError, match="'income', row 1: the answer must be"):
        read_responses(written(tmp_path, {"income": [1], "sex": [1]}, {"income": {1: "Nein"}}), asked)


@each_program
def test_a_labelled_number_is_an_amount_only_where_that_is_clear(tmp_path, written):
    labels = {"rent": {0: "None", 5000: "5,000 or more", -8: "Don't know", -7: "Inapplicable", 5: "Weiß nicht"}}
    assert rents_in(written(tmp_path, {"rent": [900, 0, 5000, -8, -7]}, labels))[0] == [900, 0, 5000, None, None]
    path = written(tmp_path, {"rent": [900, 5]}, labels)
    with pytest.raises(TableError, match=r"'rent', row 2: this value has a label.*--missing"):
        rents_in(path)
    assert (rents_in(path, missing=[5])[0], rents_in(path, missing=[])[0]) == ([900, None], [900, 5])


@pytest.mark.parametrize("options", [{}, {"row_compress": True}, {"compress": True}])
def test_spss_missing_values_and_ranges_are_missing(tmp_path, options):
    declared = {"rent": [{"lo": -9, "hi": -1}, 1234]}
    path = spss(tmp_path, {"rent": [*RENTS, -3, 1234, np.nan]}, missing_ranges=declared, **options)
    assert rents_in(path)[0] == [*RENTS, None, None, None]


def test_statas_lettered_missing_values_keep_their_reason(tmp_path):
    pyreadstat.write_dta(
        pandas.DataFrame({"rent": [900.0, "a", "b"]}),
        tmp_path / "t.dta",
        missing_user_values={"rent": ["a", "b"]},
        variable_value_labels={"rent": {"a": "Don't know"}},
    )
    rent = read_responses(tmp_path / "t.dta", RENT_STUDY).answers["rent"]
    assert listed(rent.answer) == [900, None, None] and rent.is_(Missing.DONT_KNOW).tolist() == [False, True, False]


def test_statas_short_floats_are_the_numbers_that_were_typed(tmp_path):
    assert rents_in(stata(tmp_path, {"rent": np.array([0.1, 1.234], np.float32)}))[0] == [0.1, 1.234]


@pytest.mark.parametrize("version", [114, 117])
def test_an_old_stata_file_has_its_code_page_worked_out_or_asked_for(tmp_path, version):
    def towns(*names):
        return stata(tmp_path, {"town": [name.encode("cp1250").decode("latin-1") for name in names]}, None, version)

    assert read_table(towns("Plzeň", "Třebíč", "Žatec")).text("town").cells() == ["Plzeň", "Třebíč", "Žatec"]
    with pytest.raises(TableError, match="--encoding"):
        read_table(towns("Plzeň")).text("town")
    assert read_table(towns("Plzeň"), ReadOptions(encoding="cp1250")).text("town").cells() == ["Plzeň"]


@each_program
@pytest.mark.parametrize("rows", [0, 9, 10])
def test_a_file_that_is_read_in_parts_is_whole(tmp_path, monkeypatch, written, rows):
    monkeypatch.setattr(statistical_file, "_CELLS_AT_ONCE", 3)
    assert rents_in(written(tmp_path, {"rent": np.array(RENTS[:rows], float)}))[0] == RENTS[:rows]


@each_program
def test_the_limits_hold(tmp_path, monkeypatch, written):
    monkeypatch.setattr(limits, "MOST_ROWS", 9)
    with pytest.raises(TableError, match="the limit is 9 rows"):
        read_table(written(tmp_path, {"rent": RENTS}))


@each_program
def test_a_file_that_was_cut_short_gives_no_figures(tmp_path, written):
    path = written(tmp_path, {"rent": np.arange(5000.0)})
    path.write_bytes(path.read_bytes()[:-8000])
    with pytest.raises(TableError, match="damaged"):
        read_table(path)


@pytest.mark.parametrize("where", ["width", "labelled variable"])
def test_damage_that_would_end_the_process_is_caught_first(tmp_path, where):
    path = spss(
        tmp_path, {"rent": [1.0], "note": ["x" * 300]}, {"rent": {1: "a label of 17 ..."}}, column_labels=["a", "b"]
    )
    assert read_table(path).text("note").cells() == ["x" * 300]
    content = bytearray(path.read_bytes())
    content[180 if where == "width" else content.index(b"\4\0\0\0\1\0\0\0\1\0\0\0") + 8] = 127
    path.write_bytes(content)
    with pytest.raises(TableError, match="damaged SPSS"):
        read_table(path)
