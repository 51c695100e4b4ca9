import pytest

from rrt_field.errors import RrtFieldError
from rrt_field.fieldwork.cases.case_list import assign, guess_identifying, import_cases, spread
from rrt_field.fieldwork.snapshot.snapshot import take_snapshot
from rrt_field.tables.inputs.cases import CaseList
from tests.offices import default_study, make_office, make_tablet, picture


def listed(ids, **columns):
    return CaseList(list(ids), [""] * len(ids), {name: list(cells) for name, cells in columns.items()})


@pytest.fixture
def empty(tmp_path):
    made = []

    def make(**design):
        made.append(make_office(tmp_path / f"office-{len(made)}", default_study(design=design)))
        return made[-1]

    yield make
    for office in made:
        office.close()


def test_ids_stay_text_all_the_way_to_the_tablet_and_a_column_assigns_them(empty, tmp_path):
    office, ids = empty(), ["007", "7", "123456789012345678", "=1+1", "'; --"]
    import_cases(office, listed(ids, Interviewer=["ana", "Ana", "ANA", "Ana", ""]))
    with make_tablet(tmp_path / "tablet", office) as tablet:
        assert [case.id for case in tablet.cases()] == ids[:4]
    assert (picture(office)["table"]["case"], office.interviewers()) == (ids, ["Ana"])


@pytest.mark.parametrize(
    ("cases", "message"),
    [
        (listed("ab", region="NN"), "lacks: size"),
        (listed("ab", region=["N", ""], size="99"), "Case 'b'.*'region'"),
        (listed("ab", region="NN", size=["9", "nan"]), "Case 'b'.*number above 0"),
        (listed("ab", region="NN", size="98"), "Case 'b'.*same stratum"),
        (listed("abc", region="NNN", size="222"), "Case 'c'.*more units"),
        (listed("aa", region="NN", size="99"), "id of its own"),
        (listed("ab", region="NN", size="99", Income="12"), "column 'Income'"),
        (listed("ab", region="NN", size="99", essay=["", "x" * 30_000]), "Case 'b' holds over"),
    ],
)
def test_a_faulty_list_imports_nothing(empty, cases, message):
    office = empty(strata="region", population="size")
    with pytest.raises(RrtFieldError, match=message):
        import_cases(office, cases)
    assert (picture(office)["cases"], office.case_columns()) == ([], {})


def test_known_ids_are_refused_unless_they_are_to_be_updated(office):
    more = listed(["6", "7"], Region=["East", "East"])
    with pytest.raises(RrtFieldError, match="already has 1 of these cases, such as '6'"):
        import_cases(office, more)
    done = import_cases(office, more, update=True)
    found = picture(office)
    assert (done.added, done.updated, found["table"]["region"][-3:]) == (1, 1, ["South", "East", "East"])
    assert [row["interviewer"] for row in found["cases"]][-2:] == ["Ana", ""]


def test_columns_that_may_identify_someone_are_told_apart(empty):
    office, same = empty(weight="w"), ["x"] * 6
    personal = {"Příjmení": same, "العنوان": same, "Dirección": same, "gps_lat": same, "meter": list("123456")}
    cases = listed("abcdef", w="123456", population="aabbcc", **personal)
    assert guess_identifying(office.study, cases) == set(personal)
    import_cases(office, cases)
    assert take_snapshot(office).identifying == set(personal)


def test_assigning_an_unknown_case_assigns_none(office):
    with pytest.raises(RrtFieldError, match="no case '99'"):
        assign(office, ["1", "99"], "Ben")
    assert office.interviewers() == ["Ana"] and {row["interviewer"] for row in picture(office)["cases"]} == {"Ana"}


def test_cases_spread_evenly_and_clusters_stay_with_one_interviewer(empty):
    plain, clustered, ids = empty(), empty(clusters=["village"]), "abcdefghijk"
    for office in (plain, clustered):
        import_cases(office, listed(ids, village="12312312312"))
    assert spread(plain, ids, ["A", "B", "C"]) == {"A": 4, "B": 3, "C": 4}
    spread(clustered, ids, ["A", "B", "C"])
    assert "".join(take_snapshot(clustered).cases.interviewer.cells()) == "ABCABCABCAB"
