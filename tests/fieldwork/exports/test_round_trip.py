"""Export, then read and estimate."""

import csv
import json

import openpyxl
import pytest
from click.testing import CliRunner
from hypothesis import given
from hypothesis import strategies as st

from rrt_field.analysis.estimation.estimates import estimate
from rrt_field.basics.progress import no_progress
from rrt_field.cli.group import commands
from rrt_field.errors import CancelledError, StoreError, TableError
from rrt_field.fieldwork.exports.exporting import ExportOptions, export_snapshot
from rrt_field.fieldwork.snapshot.snapshot import take_snapshot
from rrt_field.study.responses import TextColumn
from rrt_field.tables.cells.tidying import tidy
from rrt_field.tables.inputs.responses import read_responses
from rrt_field.tables.reading.reader import read_table
from rrt_field.tables.writing.dataset import Dataset, Variable
from rrt_field.tables.writing.formats import table_writers, write_files
from tests.busy_office import AWKWARD_IDS, REGIONS, STRATIFIED, busy_office, edition
from tests.offices import PASSPHRASE, deliver, interview, make_office, make_tablet
from tests.studies import question, study

FORMS = [("w.csv", False), ("w.CSV", True), ("w.xlsx", False)]


def figures(estimates):
    found = {}
    for each in estimates:
        for name, interval in (("mean", each.mean), ("total", each.total)):
            for part, value in vars(interval).items() if interval else ():
                found[each.question, each.version, each.option, each.domain, each.n, each.missing, name, part] = value
    return found


@pytest.mark.parametrize(("name", "decimal_comma"), FORMS)
def test_estimating_an_export_gives_the_offices_own_figures(snapshot, tmp_path, name, decimal_comma):
    export_snapshot(snapshot, tmp_path / name, ExportOptions(decimal_comma=decimal_comma))
    table = read_responses(tmp_path / name, snapshot.study)
    assert [len(column.versions) for column in table.answers.values()] == [2, 2, 2, 1, 1]
    assert table.eligible.tolist() == snapshot.table.eligible.tolist() and not table.eligible.all()
    ours = figures(estimate(snapshot.study, snapshot.table, by="area"))
    assert figures(estimate(snapshot.study, table, by="area")) == pytest.approx(ours, rel=1e-12)
    assert table.columns["case"].cells()[:6] == list(AWKWARD_IDS)
    assert set(REGIONS) < set(table.columns["region"].labels)


def test_an_export_can_be_estimated_with_the_earlier_study_file(snapshot, tmp_path):
    export_snapshot(snapshot, tmp_path / "w.csv")
    earlier = edition(STRATIFIED)
    (found,) = estimate(earlier, read_responses(tmp_path / "w.csv", earlier), question="income")
    (ours,) = estimate(snapshot.study, snapshot.table, question="income")
    assert found.mean.estimate == pytest.approx(ours.mean.estimate)


def test_scores_and_final_weights_give_the_mean_and_the_total(snapshot, tmp_path):
    export_snapshot(snapshot, tmp_path / "w.csv")
    with (tmp_path / "w.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["income_score"]]
    (ours,) = estimate(snapshot.study, snapshot.table, question="income")
    total = sum(float(row["income_score"]) * float(row["income_weight"]) for row in rows)
    assert total == pytest.approx(ours.total.estimate)
    assert total / sum(float(row["income_weight"]) for row in rows) == pytest.approx(ours.mean.estimate)


def test_no_cell_becomes_a_formula_and_no_id_a_number(snapshot, tmp_path):
    for name in ("w.csv", "w.xlsx"):
        export_snapshot(snapshot, tmp_path / name, ExportOptions(personal=True))
    assert (tmp_path / "w.csv").read_bytes().startswith(b"\xef\xbb\xbfcase,")
    with (tmp_path / "w.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.reader(file))
    assert not [cell for row in rows for cell in row if cell.lstrip().startswith(("=", "+", "@"))]
    assert [row[0] for row in rows[1:7]] == ["\t007", "7", "\t123456789012345678", "'=1+1", "\t1-5", "\t1E5"]
    book = openpyxl.load_workbook(tmp_path / "w.xlsx")
    assert [cell.value for cell in book["Data"]["A"][1:7]] == list(AWKWARD_IDS)
    assert "f" not in {cell.data_type for sheet in book for row in sheet for cell in row}


@pytest.mark.parametrize("name", ["t.csv", "t.xlsx"])
@given(st.lists(st.text("'=+-@\"0179.,;eE \t\n<r>/_xčع", min_size=1, max_size=8).map(tidy), min_size=1, max_size=8))
def test_any_text_comes_back_unchanged(tmp_path, name, cells):
    cells = [*cells, "<r><t>x</t></r>", "_x000D_", '="007"', "a\r\nb"]
    ids = TextColumn.of(f"C{number}" for number in range(len(cells)))
    dataset = Dataset("", [Variable("case", "", ids), Variable("typed", "", TextColumn.of(cells))])
    write_files(table_writers(tmp_path / name, dataset, no_progress))
    assert read_table(tmp_path / name, wanted=["case", "typed"]).text("typed").cells() == cells


@pytest.mark.parametrize("content", ["responses", "outcomes", "visits", "timings"])
def test_names_addresses_and_notes_go_out_only_on_request(snapshot, tmp_path, content):
    secrets = {
        "responses": ["Mill Lane", "+420"],
        "outcomes": ["Mill Lane", "Novak"],
        "visits": ["Novak"],
        "timings": ["Too fast"],
    }
    for personal in (False, True):
        exported = export_snapshot(snapshot, tmp_path / "w.csv", ExportOptions(content=content, personal=personal))
        written = "".join(path.read_text(encoding="utf-8") for path in exported.files)
        assert [secret in written for secret in secrets[content]] == [personal] * len(secrets[content])


def test_outcomes_and_timings_are_complete_and_hold_no_answers(snapshot, tmp_path):
    for content in ("outcomes", "timings"):
        export_snapshot(snapshot, tmp_path / f"{content}.xlsx", ExportOptions(content=content))
    outcomes, timings = (read_table(tmp_path / f"{name}.xlsx") for name in ("outcomes", "timings"))
    assert outcomes.text("case_outcome").equals("not_eligible").sum() == 7
    assert len(outcomes) == 92 and len(timings) == 5 * len(snapshot.interviews)
    assert timings.numbers("question_seconds").sum() == snapshot.answers.seconds.sum()
    assert timings.text("standing").equals("rejected").sum() == 5
    assert not {"income", "income_threshold"} & {*outcomes.headings, *timings.headings}


def test_the_codebook_describes_every_column(snapshot, tmp_path):
    data, codebook = map(read_table, export_snapshot(snapshot, tmp_path / "w.csv").files)
    assert codebook.text("column").cells() == list(data.headings)
    described = dict(zip(data.headings, codebook.text("label").cells(), strict=True))
    assert described["income_threshold"] == "Amount drawn (CZK)" and described["region"] == "Design: stratum"
    assert "analyse these versions apart" in codebook.text("note").cells()[data.headings.index("rent_score")]


def test_walk_ups_outside_the_sample_export_on_their_own(snapshot, tmp_path):
    assert export_snapshot(snapshot, tmp_path / "w.csv", ExportOptions(walk_ups=True)).rows == 1
    assert estimate(snapshot.study, read_responses(tmp_path / "w.csv", snapshot.study))[0].n == 1


@pytest.mark.parametrize("name", ["w.csv", "w.xlsx", "w.dta", "w.sav", "w.R"])
def test_a_stopped_export_leaves_the_earlier_file_and_nothing_else(snapshot, tmp_path, name):
    def cancel(done, total):
        raise CancelledError

    (tmp_path / name).write_text("earlier")
    with pytest.raises(CancelledError):
        export_snapshot(snapshot, tmp_path / name, progress=cancel)
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [(name, "earlier")]


def test_a_wrong_ending_or_a_missing_folder_is_explained(snapshot, tmp_path):
    with pytest.raises(TableError, match=r"\.csv, \.xlsx"):
        export_snapshot(snapshot, tmp_path / "w.doc")
    with pytest.raises(StoreError, match="Could not write"):
        export_snapshot(snapshot, tmp_path / "gone" / "w.xlsx")


def test_an_empty_office_exports_in_every_format(tmp_path):
    with make_office(tmp_path / "office") as office:
        snapshot = take_snapshot(office)
    for name in ("w.csv", "w.xlsx", "w.dta", "w.sav"):
        for content in ("timings", "visits", "outcomes", "responses"):
            assert export_snapshot(snapshot, tmp_path / name, ExportOptions(content=content)).rows == 0
    assert len(read_responses(tmp_path / "w.xlsx", snapshot.study)) == 0


def test_answers_still_export_when_the_design_cannot_be_estimated(tmp_path):
    too_small = study(question("hidden"), design={"population": 3})
    with make_office(tmp_path / "office", too_small) as office, make_tablet(tmp_path / "tablet", office) as tablet:
        for _ in range(4):
            interview(tablet)
        deliver(tablet, office)
        exported = export_snapshot(take_snapshot(office), tmp_path / "w.csv")
    assert exported.rows == 4 and "no scores" in exported.warnings[0]


def test_the_commands_export_and_estimate_and_warn_that_nothing_is_encrypted(tmp_path, monkeypatch):
    with busy_office(tmp_path) as office:
        snapshot = take_snapshot(office)
    monkeypatch.setenv("RRT_FIELD_PASSPHRASE", PASSPHRASE)
    monkeypatch.chdir(tmp_path)
    exported = CliRunner().invoke(commands, ["export", "office", "w.xlsx", "--study", "s.toml"])
    assert exported.exit_code == 0 and "not encrypted" in exported.stderr and "phone" in exported.stderr
    printed = json.loads(CliRunner().invoke(commands, ["estimate", "s.toml", "w.xlsx", "--json"]).stdout)
    ours = estimate(snapshot.study, snapshot.table)
    assert [each["mean"]["se"] for each in printed["estimates"]] == pytest.approx([each.mean.se for each in ours])
