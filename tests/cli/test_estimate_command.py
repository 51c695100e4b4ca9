import json
import subprocess
import sys

import pytest
from click.testing import CliRunner

import rrt_field
from rrt_field.cli.group import commands
from tests.studies import question, study_text

INCOME = question("disclosed", lower=0, upper=100, step=1, wording="mixed")


@pytest.fixture
def run(tmp_path):
    """Everybody in the north has 30, and everybody in the south 70. Every threshold comes up once in each."""
    lines = ["region,income,income_threshold,income_asked,debt"]
    for region, value in (("north", 30), ("south", 70)):
        for amount in range(1, 101):
            answer = (value >= amount) == (amount % 2 == 0)
            lines.append(f"{region},{answer},{amount},{('at_least', 'below')[amount % 2]},{amount % 2}")
    (tmp_path / "table.csv").write_text("\n".join(lines))
    (tmp_path / "study.toml").write_text(study_text(INCOME, question("warner", "debt"), design={"population": 1000}))
    files = [str(tmp_path / name) for name in ("study.toml", "table.csv")]
    return lambda *options: CliRunner().invoke(commands, ["estimate", *files, *options])


def test_json_lists_each_questions_overall_row_and_then_its_domains(run):
    rows = json.loads(run("--by", "region", "--method", "basic", "--json").stdout)["estimates"]
    assert [(row["question"], row["domain"], row["n"], round(row["mean"]["estimate"], 9)) for row in rows] == [
        ("income", None, 200, 50),
        ("income", "north", 100, 30),
        ("income", "south", 100, 70),
        ("debt", None, 200, 0.5),
        ("debt", "north", 100, 0.5),
        ("debt", "south", 100, 0.5),
    ]
    assert rows[0]["total"]["estimate"] == pytest.approx(50_000) and set(rows[0]["mean"]) >= {"se", "low", "high"}


def test_json_holds_differences_methods_and_the_distribution(run):
    options = "--question income --by region --difference south north --compare --below 50 --json"
    found = json.loads(run(*options.split()).stdout)
    assert found["differences"][0]["mean"]["estimate"] == pytest.approx(40)
    assert [row["method"] for row in found["methods"]] == ["basic", "alpha", "fitted"]
    assert found["wording_gaps"][0]["mean"]["low"] < 0 < found["wording_gaps"][0]["mean"]["high"]
    assert found["distributions"][0]["below"][0]["share"]["estimate"] == pytest.approx(0.5, abs=0.02)


def test_the_text_says_the_same_in_words(run):
    text = " ".join(
        run("--by", "region", "--difference", "south", "north", "--compare", "--below", "50").stdout.split()
    )
    for words in ("estimated at 50.0 CZK", "south minus north: 40.0 CZK", "Median", "is below 50 CZK", "fitted 200"):
        assert words in text


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--by town", "no column or choice question 'town'"),
        ("--method alfa", "Did you mean 'alpha'"),
        ("--question dept", "Did you mean 'debt'"),
        ("--difference north south", "needs --by"),
        ("--question debt --distribution", "'disclosed'"),
        ("--below 500", "at most 100"),
    ],
)
def test_a_bad_option_is_named_and_nothing_is_printed(run, options, message):
    result = run(*options.split())
    assert result.exit_code != 0 and message in result.stderr and result.stdout == ""


def test_importing_the_package_loads_neither_numpy_nor_qt():
    code = "import sys, rrt_field; assert not {'numpy', 'PySide6'} & set(sys.modules); from rrt_field import *; "
    subprocess.run([sys.executable, "-c", code + "assert 'PySide6' not in sys.modules"], check=True)


def test_every_public_name_is_documented_and_no_other_is_offered():
    assert all(getattr(rrt_field, name).__doc__ for name in dir(rrt_field))
    assert not hasattr(rrt_field, "scored_samples")
