"""Stata files are read back by pandas' own reader, and SPSS files by R's foreign. Neither uses ReadStat."""

import numpy as np
import pandas
import pyreadstat
import pytest

from rrt_field.analysis.scoring.row_scores import row_scores
from rrt_field.basics.progress import no_progress
from rrt_field.fieldwork.exports.exporting import export_snapshot
from rrt_field.study.responses import TextColumn
from rrt_field.tables.writing.dataset import Dataset, Variable
from rrt_field.tables.writing.formats import table_writers, write_files
from tests.busy_office import AWKWARD_IDS
from tests.fieldwork.exports.r import needs_r, rscript

# foreign cannot join long texts, so for those the writer's library reads SPSS back.
READERS = {"dta": pandas.read_stata, "sav": lambda path: pyreadstat.read_sav(path)[0]}
each_format = pytest.mark.parametrize("ending", READERS)


def written(folder, ending, columns):
    variables = [Variable(name, "ع" * 300, TextColumn.of(cells)) for name, cells in columns.items()]
    return READERS[ending](
        write_files(table_writers(folder / f"ř.{ending}", Dataset("ř" * 99, variables), no_progress))[0]
    )


def test_stata_has_the_values_the_labels_and_the_missing_answers(snapshot, tmp_path):
    with pandas.read_stata(export_snapshot(snapshot, tmp_path / "w.dta").files[0], iterator=True) as file:
        data, table = file.read(convert_categoricals=False), snapshot.table
        assert list(data["case"][:6]) == list(AWKWARD_IDS)
        assert list(data["region"]) == table.columns["region"].cells()
        np.testing.assert_array_equal(data["income"], table.answers["income"].answer)
        np.testing.assert_array_equal(data["age"], table.answers["age"].answer + 1)
        np.testing.assert_array_equal(data["debt_score"], row_scores(snapshot.study, table, "debt").score)
        assert {1: "Young", 2: "Older"} in file.value_labels().values()
        assert file.variable_labels()["income"] == "Answer: your monthly income"
        assert file.data_label == "Household wages"


@needs_r
def test_spss_has_the_values_the_labels_and_the_missing_answers(snapshot, tmp_path):
    path, table = export_snapshot(snapshot, tmp_path / "w.sav").files[0], snapshot.table
    read = f"d <- foreign::read.spss('{path.as_posix()}', to.data.frame = TRUE)"
    rows = rscript("-e", f"{read}; write.csv(cbind(d, label = attr(d, 'variable.labels')[['income']]))")
    assert [row["case"].strip() for row in rows[:6]] == list(AWKWARD_IDS)
    assert [row["region"].strip() for row in rows] == table.columns["region"].cells()
    words = [{1: "Yes", 0: "No"}.get(answer, "NA") for answer in table.answers["income"].answer]
    assert [row["income"] for row in rows] == words
    scores = [float(row["debt_score"].replace("NA", "nan")) for row in rows]
    np.testing.assert_allclose(scores, row_scores(snapshot.study, table, "debt").score, rtol=1e-12)
    assert rows[0]["label"] == "Answer: your monthly income"


@each_format
@pytest.mark.parametrize("size", [255, 256, 505, 757, 2046, 9000])
def test_text_of_any_length_is_whole(tmp_path, ending, size):
    cells = ["ع" * (size // 2) + "x" * (size % 2), "", "ž"]
    columns = {"note": cells, "note1": ["a", "b", "c"], "note2": cells, "after": ["x", "y", "z"]}
    assert written(tmp_path, ending, columns).to_dict("list") == columns


@each_format
def test_headings_become_names_that_the_programs_accept(tmp_path, ending):
    headings = ["2nd visit", "by", "a-b", "A.B", "příjemčů", "المنطقة", "x" * 40, "x" * 41, "%"]
    names = list(written(tmp_path, ending, {heading: ["1"] for heading in headings}))
    assert names == ["v_2nd_visit", "v_by", "a_b", "A_B_2", "příjemčů", "المنطقة", "x" * 32, "x" * 30 + "_2", "v"]
