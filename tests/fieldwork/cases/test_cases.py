from collections import Counter

import pytest
from scipy.stats import chisquare

from rrt_field.errors import RrtFieldError
from rrt_field.fieldwork.cases.case_list import assign, guess_identifying, import_cases, remove_cases, spread
from rrt_field.fieldwork.sampling.draw import import_sample, plan_sample
from rrt_field.fieldwork.snapshot.snapshot import take_snapshot
from rrt_field.study.model import Design
from rrt_field.tables.inputs.cases import CaseList
from tests.offices import default_study, make_office, make_tablet, picture


def listed(ids, **columns):
    return CaseList(list(ids), [""] * len(ids), {name: list(cells) for name, cells in columns.items()})


def frame(**sizes):
    regions = [name for name, size in sizes.items() for _ in range(size)]
    return listed([f"U{number}" for number in range(len(regions))], region=regions)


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


@pytest.mark.parametrize(
    ("size", "allocation", "expected"),
    [(100, "proportional", [68, 30, 2]), (30, "equal", [14, 13, 3]), (1003, "equal", [700, 300, 3])],
)
def test_a_sample_is_allocated_with_at_least_two_from_each_stratum(size, allocation, expected):
    plans = plan_sample(frame(a=700, b=300, c=3), size, "region", allocation)
    assert [plan.sample for plan in plans] == pytest.approx(expected, abs=1)
    assert sum(plan.sample for plan in plans) == size and plans[2].sample == expected[2]


def test_a_stratified_sample_has_its_weights_and_the_study_comes_to_describe_it(empty):
    office = empty()
    assert import_sample(office, frame(a=70, b=30), size=10, seed=1, strata="region", allocation="equal").new_version
    assert office.study.design == Design(strata="region", weight="weight", population=("population",))
    table = take_snapshot(office).table
    assert table.numbers["weight"].tolist() == [14] * 5 + [6] * 5
    assert table.numbers["population"].tolist() == [70] * 5 + [30] * 5
    with pytest.raises(RrtFieldError, match="already has cases"):
        import_sample(office, frame(a=70), size=10, seed=2)


def test_a_design_that_already_fits_is_kept_and_its_own_columns_are_filled(empty):
    office = empty(strata="region", probability="pi")
    assert not import_sample(office, frame(a=40, b=10), size=10, seed=1, strata="region").new_version
    assert take_snapshot(office).table.numbers["pi"].tolist() == [0.2] * 10


def test_a_seed_gives_one_sample_whatever_the_order_and_every_unit_has_the_same_chance(empty):
    office, units = empty(), frame(a=12)

    def drawn(source, seed):
        import_sample(office, source, size=4, seed=seed)
        ids = take_snapshot(office).cases.id.cells()
        remove_cases(office, ids)
        return set(ids)

    assert drawn(units, 5) == drawn(listed(units.ids[::-1]), 5) != drawn(units, 6)
    assert office.study.design == Design(population=12)
    counts = Counter(unit for seed in range(120) for unit in drawn(units, seed))
    assert len(counts) == 12 and chisquare(list(counts.values())).pvalue > 0.01


@pytest.mark.parametrize(
    ("size", "strata", "message"), [(11, None, "2 to 10"), (3, "region", "4 to 10"), (4, "regoin", "Did you mean")]
)
def test_an_impossible_sample_says_what_to_change(size, strata, message):
    with pytest.raises(RrtFieldError, match=message):
        plan_sample(frame(a=5, b=5), size, strata)
