import pytest
from msgspec.structs import replace

from rrt_field.errors import RrtFieldError
from rrt_field.fieldwork.cases.case_list import assign, import_cases, remove_cases
from rrt_field.fieldwork.sampling.method import Method
from rrt_field.fieldwork.sampling.office_sample import check_frame, earlier_draws, import_sample
from rrt_field.fieldwork.snapshot.snapshot import take_snapshot
from rrt_field.reporting.report.contents import build_report
from rrt_field.study.model import Design
from rrt_field.tables.inputs.cases import CaseList
from tests.fieldwork.sampling.frames import frame, villages
from tests.offices import default_study, deliver, interview, make_office, make_tablet, picture

STRATIFIED = Method(size=10, seed=1, strata="region", allocation="equal")
TWO_STAGES = Method(size=12, seed=3, strata="region", clusters="village", per_cluster=3)


@pytest.fixture
def empty(tmp_path):
    made = []

    def make(**design):
        made.append(make_office(tmp_path / f"office-{len(made)}", default_study(design=design)))
        return made[-1]

    yield make
    for office in made:
        office.close()


def report_text(office):
    return " ".join(getattr(block, "text", "") for block in build_report(take_snapshot(office)).blocks)


def test_a_stratified_sample_has_its_weights_and_the_study_comes_to_describe_it(empty):
    office = empty()
    assert import_sample(office, frame(a=70, b=30), STRATIFIED).new_version
    assert office.study.design == Design(strata="region", weight="weight", population=("population",))
    table = take_snapshot(office).table
    assert table.numbers["weight"].tolist() == [14] * 5 + [6] * 5
    assert table.numbers["population"].tolist() == [70] * 5 + [30] * 5


def test_a_design_that_already_fits_is_kept_and_its_own_columns_are_filled(empty):
    office = empty(strata="region", probability="pi")
    assert not import_sample(office, frame(a=40, b=10), replace(STRATIFIED, allocation="proportional")).new_version
    assert take_snapshot(office).table.numbers["pi"].tolist() == [0.2] * 10


def test_once_all_cases_are_removed_the_next_draw_starts_afresh(empty):
    office = empty()
    import_sample(office, frame(a=12), Method(size=4, seed=1))
    remove_cases(office, take_snapshot(office).cases.id.cells())
    assert import_sample(office, frame(a=20), Method(size=3, seed=2)).added == 3
    assert office.study.design == Design(population=20) and len(take_snapshot(office).draws) == 1


def test_a_top_up_keeps_the_cases_and_their_work_and_puts_all_weights_right(empty, tmp_path):
    office, units = empty(), villages({"North": [8, 9, 10, 12, 14, 25], "South": [5, 6, 7, 10, 11]})
    import_sample(office, units, TWO_STAGES)
    assert office.study.design == Design(strata="region", clusters=("village",), weight="weight")
    first = take_snapshot(office).cases.id.cells()
    assign(office, first, "Ana")
    with make_tablet(tmp_path / "tablet", office) as tablet:
        interview(tablet, first[0])
        deliver(tablet, office)
        interview(tablet, first[1])
        before = picture(office)["cases"]
        result = import_sample(office, units, replace(TWO_STAGES, size=21))
        assert (result.added, result.reweighted) == (9, 12)
        kept = [{**case, "stratum": ""} for case in picture(office)["cases"][:12]]
        assert kept == [{**case, "stratum": ""} for case in before]
        deliver(tablet, office)  # It still holds the old weights.
    table = take_snapshot(office).table
    assert table.numbers["weight"].sum() == pytest.approx(len(units)) and table.answers["income"].answered.sum() == 2
    assert table.columns["sample_round"].cells() == ["1"] * 12 + ["2"] * 9
    assert office.study.design.strata == "sample_stratum"  # The largest village has become certain.


def test_a_column_that_exports_need_cannot_be_promised_to_stay_out_of_them(empty):
    with pytest.raises(RrtFieldError, match="cannot leave out 'village'"):
        import_sample(empty(), villages(), TWO_STAGES, identifying={"village"})


def test_the_report_gives_the_seed_the_fingerprint_and_the_method(empty):
    office = empty()
    import_sample(office, villages(), TWO_STAGES)
    import_sample(office, villages(), replace(TWO_STAGES, size=18))
    text, (first, _) = report_text(office), take_snapshot(office).draws
    for words in ("seed was 3", first.frame_fingerprint, "Tillé", "top-up brought the sample to 18", "168 units"):
        assert words in text
    assert "has changed since" not in text
    remove_cases(office, take_snapshot(office).cases.id.cells()[:1])
    assert "The case list has changed since" in report_text(office)


def test_what_rules_a_draw_out_is_known_before_it_is_set_up(empty):
    listed, drawn = empty(), empty()
    import_cases(listed, frame(a=3))
    with pytest.raises(RrtFieldError, match="no record of their draw"):
        earlier_draws(listed)
    with pytest.raises(RrtFieldError, match="a column 'income'"):
        check_frame(drawn.study, CaseList(["1"], [""], {"income": ["2"]}), ())
    import_sample(drawn, frame(a=70, b=30), STRATIFIED)
    with pytest.raises(RrtFieldError, match=r"needs the frame of the first draw.*This one has 101"):
        check_frame(drawn.study, frame(a=70, b=31), earlier_draws(drawn))
    import_cases(drawn, CaseList(["X"], [""], {"region": ["a"], "weight": ["1"], "population": ["70"]}))
    with pytest.raises(RrtFieldError, match="more cases than the 10 that were drawn"):
        earlier_draws(drawn)
