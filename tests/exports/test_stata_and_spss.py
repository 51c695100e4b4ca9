"""Our files, read back by ReadStat and by R's own readers, none of which shares code with the writers."""

import numpy as np
import pyreadstat
import pytest

from rrt_field.analysis.row_scores import row_scores
from rrt_field.fieldwork.exporting import export_snapshot
from rrt_field.progress import no_progress
from rrt_field.study.responses import TextColumn
from rrt_field.tables.writing.dataset import Dataset, Variable
from rrt_field.tables.writing.formats import table_writers, write_files
from tests.exports.fieldwork import AWKWARD_IDS
from tests.exports.r import needs_r, rscript

READERS = {"dta": pyreadstat.read_dta, "sav": pyreadstat.read_sav}
each_format = pytest.mark.parametrize("ending", READERS)


def written(folder, ending, **columns):
    variables = [Variable(name, name, TextColumn.of(cells)) for name, cells in columns.items()]
    path = write_files(table_writers(folder / f"t.{ending}", Dataset("ř" * 100, variables), no_progress))[0]
    return READERS[ending](path, output_format="dict")[0]


def floats(values):
    return np.array(values, dtype=float)


@each_format
def test_values_labels_and_missing_answers_come_back(snapshot, tmp_path, ending):
    path = export_snapshot(snapshot, tmp_path / f"w.{ending}").files[0]
    data, about = READERS[ending](path, output_format="dict")
    table = snapshot.table
    assert list(data["case"][:6]) == list(AWKWARD_IDS)
    assert list(data["region"]) == table.columns["region"].cells()
    np.testing.assert_array_equal(floats(data["income"]), table.answers["income"].answer)
    np.testing.assert_array_equal(floats(data["age"]), table.answers["age"].answer + 1)
    np.testing.assert_array_equal(floats(data["debt_score"]), row_scores(snapshot.study, table, "debt").score)
    assert about.variable_value_labels["income"] == {0: "No", 1: "Yes"}
    assert about.variable_value_labels["age"] == {1: "Young", 2: "Older"}
    assert about.column_names_to_labels["income"] == "Answer: your monthly income"
    assert about.file_label == "Household wages"


@each_format
@pytest.mark.parametrize("size", [1, 8, 9, 255, 256, 504, 505, 510, 757, 2045, 2046, 9000])
def test_text_of_any_length_is_whole(tmp_path, ending, size):
    cells = ["ع" * (size // 2) + "x" * (size % 2), "", "ž"[: size - 1]]
    data = written(tmp_path, ending, before=["a", "b", "c"], text=cells, after=["x", "y", "z"])
    assert [list(column) for column in data.values()] == [["a", "b", "c"], cells, ["x", "y", "z"]]


@each_format
def test_headings_become_names_that_the_programs_accept(tmp_path, ending):
    headings = ["2nd visit", "by", "a-b", "A.B", "číslo", "x" * 40, "x" * 41, "%"]
    names = list(written(tmp_path, ending, **{heading: ["1"] for heading in headings}))
    assert names == ["v_2nd_visit", "v_by", "a_b", "A_B_2", "číslo", "x" * 32, "x" * 30 + "_2", "v"]


@needs_r
@pytest.mark.parametrize(
    ("ending", "reader"),
    [("dta", "haven::as_factor(haven::read_dta(f))"), ("sav", "foreign::read.spss(f, to.data.frame = TRUE)")],
)
def test_r_reads_them(snapshot, tmp_path, ending, reader):
    path = export_snapshot(snapshot, tmp_path / f"w.{ending}").files[0]
    rows = rscript("-e", f"f <- '{path.as_posix()}'; write.csv({reader})")
    assert [row["region"].strip() for row in rows] == snapshot.table.columns["region"].cells()
    words = [{1: "Yes", 0: "No"}.get(answer, "NA") for answer in snapshot.table.answers["income"].answer]
    assert [row["income"] for row in rows] == words
