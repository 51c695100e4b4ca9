import numpy as np
import pandas
import pytest

from rrt_field.errors import TableError
from rrt_field.tables.reading.reader import read_table
from rrt_field.tables.sources import data_frame
from tests.tables.files import CONTENT, HEADER, RENTS, ROWS, as_text, content_of, rents_in, saved


def test_a_frame_reads_as_its_file_does_whatever_its_types(tmp_path):
    frame = pandas.read_csv(saved(tmp_path, as_text()), dtype={"case": str})
    as_categories = frame.astype({"region": "category", "income": "category"})
    for each in (frame, frame.convert_dtypes(), frame.astype(object), as_categories, frame.set_index("case")):
        assert content_of(each) == CONTENT
    assert content_of(pandas.DataFrame(ROWS, columns=HEADER)) == CONTENT
    assert content_of(frame.assign(income=[True, None, False, True])) == CONTENT


@pytest.mark.parametrize("kind", ["float64", "float32", "Float32", object])
def test_its_numbers_need_no_decimal_mark(kind):
    frame = pandas.DataFrame({"rent": pandas.Series([1.234, 900, np.nan, 0.1], dtype=kind)})
    assert rents_in(frame)[0] == [1.234, 900, None, 0.1]


def test_a_long_frame_is_whole_and_is_left_as_it_was(monkeypatch):
    monkeypatch.setattr(data_frame, "_CELLS_AT_ONCE", 70)
    frame = pandas.DataFrame({"rent": np.random.default_rng(1).lognormal(7, 1, 300)}, index=range(300, 0, -1))
    before = frame.copy()
    assert rents_in(frame)[0] == frame["rent"].tolist() and frame.equals(before)


def test_its_faults_and_totals_are_found_as_a_files_are():
    with pytest.raises(TableError, match="'rent', row 3: this must be a number"):
        rents_in(pandas.DataFrame({"rent": [1, np.inf]}))
    with pytest.raises(TableError, match="Two columns are headed 'rent'"):
        rents_in(pandas.DataFrame([[1, 2]], columns=["rent", "rent"]))
    frame = pandas.DataFrame({"case": [*(f"H{at}" for at in range(10)), None], "rent": [*RENTS, sum(RENTS)]})
    assert rents_in(frame) == (RENTS, "The DataFrame: Left out for holding totals: row 12.")


def test_an_empty_frame_and_what_is_no_frame_are_explained():
    assert rents_in(pandas.DataFrame({"rent": []}))[0] == []
    with pytest.raises(TableError, match="is empty"):
        read_table(pandas.DataFrame())
    for other in ({"rent": [1]}, pandas.Series([1])):
        with pytest.raises(TableError, match="path of a file or a pandas DataFrame"):
            read_table(other)
