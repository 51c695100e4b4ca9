import json
import re
from pathlib import Path

import pytest
from click.testing import CliRunner

from rrt_field.cli.group import commands
from tests.studies import WAGES, question, study_text

SIZES = "--population-size 200 --sample-size 50 --populations 200 --replications 100 --seed 1"


@pytest.fixture
def run(tmp_path, monkeypatch):
    questions = (
        question("disclosed", prior=WAGES, alpha=0.59, step=1),
        question("forced", id="debt", prior={"family": "share", "share": 0.2}),
        question("hidden", id="wealth", prior={**WAGES, "shape": 1.5}),
    )
    (tmp_path / "study.toml").write_text(study_text(*questions), encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    return lambda line: CliRunner().invoke(commands, line.split(), catch_exceptions=False)


def test_plan_and_simulate_print_the_promised_json(run):
    planned = json.loads(run("plan study.toml --sample-size 50 --json").stdout)
    simulated = json.loads(run(f"simulate study.toml {SIZES} --json").stdout)
    figures = [planned[key] for key in ("alpha_opt", "gamma", "gamma_mean", "bias")]
    assert figures == pytest.approx([0.535, 0.178, 0.218, -314], rel=0.003)
    expected = {"direct": 1755, "basic": 3497, "alpha": 2634, "curve": 2440}
    assert {row["method"]: row["sd"] for row in planned["methods"]} == pytest.approx(expected, rel=0.001)
    assert {row["method"]: row["sd"] for row in simulated["methods"]} == pytest.approx(expected, rel=0.03)
    assert all(23700 < row["mean"] < 24500 and 0.92 < row["coverage"] < 0.98 for row in simulated["methods"])


def test_an_infinite_figure_is_null_in_json_and_a_word_in_text(run):
    line = "plan study.toml --sample-size 50 --question wealth"
    assert json.loads(run(f"{line} --json").stdout)["methods"][0]["sd"] is None
    assert re.search(r"direct +unbounded", run(line).stdout)


def test_the_plan_reads_as_a_table_and_sentences(run):
    text = " ".join(run("plan study.toml --sample-size 50 --margin 1000 --response-rate 0.5").stdout.split())
    assert "* disclosed (α 0.59): alpha 2,634 -315 2,652" in text
    assert "For ± 1,000 CZK at 95% you need 1,333 answers, so approach 2,666 people." in text
    assert "the best α is 0.535 and the best T is 23,000" in text


def test_a_share_is_shown_in_per_cent(run):
    assert "prior mean 20.00%" in run("plan study.toml --sample-size 50 --question debt").stdout
    assert re.search(r"basic .* (19|20)\.\d\d ", run(f"simulate study.toml {SIZES} --question debt").stdout)


def test_the_papers_figures_stand_beside_ours(run):
    text = run("simulate --paper --populations 2 --replications 2").stdout
    assert re.findall(r"^Table (\d)", text, re.MULTILINE) == ["2", "3", "4"]
    assert re.search(r"sd +[\d,]+ +\(13,018\) +[\d,]+ +\(8,236\)", text)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("simulate study.toml --population-size 20 --sample-size 50", "larger than the population (20)"),
        ("simulate study.toml --sample-size 50", "--population-size"),
        ("simulate study.toml --paper", "its own study"),
        ("plan study.toml --sample-size 50 --question incom", "Did you mean 'income'?"),
        ("plan absent.toml --sample-size 50", "absent.toml"),
    ],
)
def test_bad_input_gives_a_message_on_standard_error(run, line, message):
    result = run(line)
    assert (result.exit_code != 0, result.stdout) == (True, "")
    assert message in result.stderr


def test_the_manuals_commands_run_and_its_fields_exist(monkeypatch):
    root = Path(__file__).parents[2]
    monkeypatch.chdir(root)
    page = (root / "docs" / "planning.md").read_text(encoding="utf-8")
    lines = re.findall(r"^rrt-field (\w+ resources/.*)", page, re.MULTILINE)
    printed = "".join(CliRunner().invoke(commands, [*line.split(), "--json"]).stdout for line in lines)
    fields = re.findall(r"`(\w+)`", " ".join(re.findall(r"^\| (`.*?) \|", page, re.MULTILINE)))
    assert len(lines) == 2 and len(fields) > 15
    assert [field for field in fields if f'"{field}":' not in printed] == []


def test_a_column_of_a_file_is_the_population(run):
    Path("wave.csv").write_text("id,pay\n" + "".join(f"{row},{160000 if row < 50 else 20000}\n" for row in range(500)))
    found = json.loads(run("simulate study.toml --data wave.csv --values pay --sample-size 200 --seed 1 --json").stdout)
    assert (found["mean"], found["data_size"], found["experiment"]["population_size"]) == (34_000, 500, 4000)
    direct, *_, capped = found["methods"]
    assert abs(direct["bias"]) < 100 and direct["coverage_true"] > 0.93
    assert (
        capped["bias"] == pytest.approx(-10_000, abs=100) and capped["coverage_true"] < 0.01 < 0.93 < capped["coverage"]
    )


def test_a_short_column_is_not_simulated_as_a_census(run):
    Path("wave.csv").write_text("pay\n" + "10000\n30000\n" * 50)
    printed = run("simulate study.toml --data wave.csv --values pay --sample-size 100 --populations 1 --seed 1 --json")
    assert json.loads(printed.stdout)["methods"][0]["rmse"] == pytest.approx(10_000 / 100**0.5, rel=0.1)
