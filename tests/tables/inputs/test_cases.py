import pytest

from rrt_field.errors import TableError
from rrt_field.tables.inputs.cases import read_cases
from rrt_field.tables.reading.options import ReadOptions
from tests.studies import question, study
from tests.tables.files import saved, workbook

STUDY = study(question("hidden"), design={"strata": "region", "probability": "pi"})


def test_a_case_list_keeps_its_ids_and_gets_plain_design_numbers(tmp_path):
    text = "Výběr\nČíslo;Adresa;REGION;Pi;Patro\n007;Dlouhá 1, Plzeň;Západ;0,25;2\n7;=1+1;západ;1;\n"
    cases = read_cases(saved(tmp_path, text.encode("cp1250")), STUDY)
    assert (cases.ids, cases.labels) == (["007", "7"], ["Dlouhá 1, Plzeň", "=1+1"])
    assert cases.columns == {"region": ["Západ", "Západ"], "pi": ["0.25", "1"], "Patro": ["2", ""]}


def test_every_faulty_case_is_reported(tmp_path):
    text = "id,region,pi\n1,N,0.5\n1,,0\n,N,1.5\n1.23E+17,N,\n"
    with pytest.raises(TableError) as caught:
        read_cases(saved(tmp_path, text), STUDY)
    places = [line.partition(":")[0].removeprefix("Column ") for line in str(caught.value).splitlines()[1:]]
    assert places == [
        "'id', row 4",
        "'id', row 2, row 3",
        "'id', row 5",
        "'region', row 3",
        "'pi', row 3, row 5",
        "'pi', row 4",
    ]


def test_a_frame_needs_no_design_columns(tmp_path):
    path = saved(tmp_path, "Unit,Street,District\nA,Mill Lane,North\n")
    options = ReadOptions(columns={"case": "Unit", "label": "Street"})
    frame = read_cases(path, STUDY, options, frame=True)
    assert (frame.ids, frame.labels, frame.columns) == (["A"], ["Mill Lane"], {"District": ["North"]})
    with pytest.raises(TableError, match="no column 'region'"):
        read_cases(path, STUDY, options)


def test_a_value_that_reads_like_a_heading_does_not_move_the_header(tmp_path):
    path = saved(tmp_path, "Unit,Kind\nA,flat\nB,address\nC,flat\n")
    assert read_cases(path, STUDY, ReadOptions(columns={"case": "Unit"}), frame=True).ids == ["A", "B", "C"]


def test_a_long_id_that_a_workbook_has_rounded_is_refused(tmp_path):
    with pytest.raises(TableError, match="row 2: a spreadsheet has shortened this id"):
        read_cases(workbook(tmp_path, Data=[["id"], [123456789012345678.0]]), STUDY, frame=True)


def test_a_lists_groups_get_one_spelling_and_its_names_stay_as_typed(tmp_path):
    text = "id,town,owner\n1,PLZEŇ,Ana\n2,Plzeň,ANA\n3,Plzeň,Jan\n4,Plzeň,Eva\n"
    frame = read_cases(saved(tmp_path, text), STUDY, frame=True)
    assert frame.columns == {"town": ["Plzeň"] * 4, "owner": ["Ana", "ANA", "Jan", "Eva"]}
