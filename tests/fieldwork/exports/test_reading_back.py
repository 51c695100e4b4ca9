"""Every export gives the office's figures, and so do Stata and SPSS files that were saved again as CSV."""

import pandas
import pyreadstat
import pytest

from rrt_field import estimate, read_responses
from rrt_field.errors import TableError
from rrt_field.fieldwork.cases.case_list import import_cases, spread
from rrt_field.fieldwork.decisions.study_versions import update_study
from rrt_field.fieldwork.exports.exporting import ExportOptions, export_snapshot
from rrt_field.fieldwork.snapshot.snapshot import take_snapshot
from rrt_field.tables.inputs.cases import CaseList
from tests.fieldwork.exports.test_round_trip import figures
from tests.households import UNSURE, household_study, visit
from tests.offices import deliver, interview, make_office, make_tablet, refresh
from tests.studies import question, study

LONG = "monthly_income_of_the_household_from_"


def exports(snapshot, folder):
    for name in ("w.csv", "w.xlsx", "w.dta", "w.sav"):
        export_snapshot(snapshot, folder / name, ExportOptions(personal=True))
        yield folder / name
    pandas.read_stata(folder / "w.dta").to_csv(folder / "stata.csv", index=False)
    pyreadstat.read_sav(folder / "w.sav", apply_value_formats=True)[0].to_csv(folder / "spss.csv", index=False)
    yield from (folder / "stata.csv", folder / "spss.csv")


def assert_all_read_back(snapshot, folder, by=None):
    ours = figures(estimate(snapshot.study, snapshot.table, by=by))
    assert ours
    for path in exports(snapshot, folder):
        table = read_responses(path, snapshot.study, on_note=pytest.fail)
        assert figures(estimate(snapshot.study, table, by=by)) == pytest.approx(ours, rel=1e-12), path.name
        assert table.eligible.tolist() == snapshot.table.eligible.tolist()
        yield table


def test_a_busy_office_with_edited_questions_and_ineligible_cases(snapshot, tmp_path):
    for table in assert_all_read_back(snapshot, tmp_path, by="area"):
        assert [len(column.versions) for column in table.answers.values()] == [2, 2, 2, 1, 1]


def test_stata_codes_without_their_labels_are_refused(snapshot, tmp_path):
    path = export_snapshot(snapshot, tmp_path / "w.dta").files[0]
    pandas.read_stata(path, convert_categoricals=False).to_csv(tmp_path / "codes.csv", index=False)
    with pytest.raises(TableError, match="save the labels and not the codes"):
        read_responses(tmp_path / "codes.csv", snapshot.study)


def test_a_weighted_household_survey_with_filters_texts_and_dont_know(tmp_path):
    weighted = household_study(weighting={"totals": {"region": {"North": 300, "South": 500}}})
    with make_office(tmp_path / "o", weighted, cases=30) as office, make_tablet(tmp_path / "t", office) as tablet:
        for number in range(1, 25):
            visit(tablet, str(number), **[{}, {"employed": "no"}, {"wage": UNSURE}, {"rent": None}][number // 2 % 4])
        deliver(tablet, office)
        snapshot = take_snapshot(office)
    for table in assert_all_read_back(snapshot, tmp_path):
        for name, ours in snapshot.table.answers.items():
            theirs = table.answers[name]
            assert [theirs.given(row) for row in range(30)] == [ours.given(row) for row in range(30)]
            if ours.versions[0].says_why_missing:
                assert theirs.missing.tolist() == ours.missing.tolist()
        assert table.numbers["eligible_members"].tobytes() == snapshot.table.numbers["eligible_members"].tobytes()


def test_long_names_unclear_labels_and_an_answer_that_looks_like_a_code(tmp_path):
    def edition(*labels):
        choices = [{"value": value, "label": label} for value, label in zip("123", labels, strict=True)]
        return study(
            *(question("disclosed", name, wording="mixed") for name in (f"{LONG}work", f"{LONG}rent", "x" * 25)),
            *(question("hidden", name) for name in ("q.a", "q_a")),
            question("choice", "by", choices=choices),
            question("direct", "rent"),
            design={"strata": f"{LONG}region"},
        )

    with make_office(tmp_path / "o", edition("2", "Low", "ž" * 70), interviewers=()) as office:
        ids = [str(number) for number in range(1, 17)]
        listed = {f"{LONG}region": ["a", "b"] * 8, "rent version": ["x"] * 16, f"{LONG}region of birth": ids}
        import_cases(office, CaseList(ids, ids, listed), identifying=set())
        spread(office, ids, ["Ana"])
        with make_tablet(tmp_path / "t", office) as tablet:
            for number, case in enumerate(ids):
                if number == 8:
                    update_study(office, edition("Low", "2", "ž" * 70))
                    refresh(tablet, office)
                interview(tablet, case, by="123"[number % 3], rent=99999.0 if number == 3 else 900.0 + number)
            deliver(tablet, office)
        snapshot = take_snapshot(office)
    assert len(list(assert_all_read_back(snapshot, tmp_path))) == 6
    written = pandas.read_stata(tmp_path / "w.dta")
    assert sum(name.endswith("_threshold") for name in written) == sum(name.endswith("_asked") for name in written) == 3
    assert set(written["rent_version_2"]) == {"x"}
