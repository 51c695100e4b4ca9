import pytest

from rrt_field.analysis.estimation.estimates import estimate
from rrt_field.errors import TableError
from rrt_field.fieldwork.snapshot.snapshot import take_snapshot
from rrt_field.fieldwork.transfer.paper import import_paper, paper_study
from rrt_field.tables.inputs.responses import read_responses
from tests.offices import default_study, deliver, interview, make_office, picture, refresh
from tests.studies import question, study

HEADER = "case,income,income_threshold,case_outcome\n"


@pytest.fixture
def type_in(tmp_path):
    def typed(office, text, **options):
        (tmp_path / "paper.csv").write_text(text, encoding="utf-8")
        return import_paper(office, read_responses(tmp_path / "paper.csv", paper_study(office)), **options)

    return typed


def test_paper_answers_join_their_cases_marked_as_such_and_twice_changes_nothing(office, tablet, type_in):
    interview(tablet, "1")
    deliver(tablet, office)
    text = HEADER + "2,yes,20000,\n3,,,Refused\n4,,,not_eligible\n5,,,\n"
    report = type_in(office, text)
    assert (report.new, report.visits, report.notes) == (1, 2, ("Rows with no answer and no outcome: 1.",))
    found = picture(office)
    assert found["table"]["interview_mode"] == ["tablet", "paper", "", "", "", ""]
    assert found["table"]["case_outcome"] == ["complete", "complete", "refused", "not_eligible", "", ""]
    assert [(row["answer"], row["threshold"]) for row in found["answers"] if row["mode"] == "paper"] == [(1, 20000)]
    assert (type_in(office, text).known, picture(office)) == (1, found)
    refresh(tablet, office)
    assert [case.id for case in tablet.cases() if case.open] == ["5", "6"]


def test_a_mistyped_case_imports_nothing(office, type_in):
    with pytest.raises(TableError, match=r"no such case: row 3 \('66'\)"):
        type_in(office, HEADER + "2,yes,20000,\n66,no,30000,\n")
    assert picture(office)["interviews"] == []


def test_a_second_form_for_a_case_is_kept_and_flagged(office, type_in):
    type_in(office, HEADER + "2,yes,20000,\n")
    type_in(office, HEADER + "2,no,20000,\n")
    rows = take_snapshot(office).interviews
    assert rows.duplicate.all() and rows.counts.sum() == 1 and not rows.cloned.any()


def test_forms_that_happen_to_be_alike_are_all_kept(tmp_path, type_in):
    with make_office(tmp_path / "paper only", study(question("hidden"))) as office:
        assert [type_in(office, text).new for text in ("income\nyes\nyes\nno\n", "income\nyes\nyes\n")] == [3, 2]
        assert type_in(office, "income\nyes\nyes\nno\n").known == 3


def test_a_survey_wholly_on_paper_brings_its_own_design_and_gives_the_files_own_figures(tmp_path, type_in):
    asked = default_study(design={"strata": "region", "weight": "w"})
    header = "region;w;income;income_threshold\n"
    first, second = "N;2,5;ano;20000\nN;2,5;ne;40000\nN;2,5;;\n", "S;7,25;ano;9000\nS;7,25;ne;30000\n"
    (tmp_path / "whole.csv").write_text(header + first + second)
    (expected,) = estimate(asked, read_responses(tmp_path / "whole.csv", asked))
    with make_office(tmp_path / "paper only", asked) as office:
        type_in(office, header + first)
        type_in(office, header + second)
        (found,) = estimate(asked, take_snapshot(office).table)
    assert (found.n, found.missing) == (4, 1)
    assert vars(found.total) == pytest.approx(vars(expected.total))
