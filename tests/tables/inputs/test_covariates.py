import numpy as np
import pytest

import rrt_field
from rrt_field.errors import TableError
from rrt_field.study.responses import TextColumn
from rrt_field.tables.inputs.covariates import numbers_in_text
from tests.studies import question, study

MANY = [str(number) for number in range(20)]


def from_file(cells, tmp_path):
    (tmp_path / "t.csv").write_text("income;x\n" + "".join(f"{row};{cell}\n" for row, cell in enumerate(cells)))
    return rrt_field.read_responses(tmp_path / "t.csv", study(question("direct"))).read_numbers("x")


def from_office(cells, _):
    return numbers_in_text({"x": TextColumn.of(cells)}, "x")


@pytest.mark.parametrize("read", [from_file, from_office])
def test_a_column_is_numbers_categories_or_an_error(read, tmp_path):
    found = read(["1,5", "1.250", "2 000", "NA", "7"], tmp_path)
    np.testing.assert_array_equal(found, [1.5, 1250, 2000, np.nan, 7])
    assert read(["1", "2", "3+", "1"], tmp_path) is None and read(["a", "b"], tmp_path) is None
    with pytest.raises(TableError, match="number"):
        read([*MANY, "1O"], tmp_path)


def test_a_number_with_two_readings_in_the_case_list_is_refused():
    with pytest.raises(TableError, match="'1,250' may have decimals or thousands"):
        from_office(["1,250", "900"], None)
