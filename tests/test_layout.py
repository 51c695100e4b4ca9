"""What import-linter cannot check of docs/architecture.md."""

import ast
import re
from collections import Counter
from pathlib import Path

import pytest

from rrt_field.techniques.registry import TECHNIQUES

ROOT = Path(__file__).parents[1]
PACKAGE = ROOT / "rrt_field"


@pytest.mark.parametrize("top", ["rrt_field", "tests", "resources", "docs", "packaging"])
def test_no_folder_holds_more_than_20_files(top):
    files = (path for path in (ROOT / top).rglob("*") if path.is_file() and "__pycache__" not in path.parts)
    assert {folder: count for folder, count in Counter(path.parent for path in files).items() if count > 20} == {}


def test_few_places_outside_the_techniques_ask_which_one_they_hold():
    classes = {kind.__name__ for technique in TECHNIQUES.values() for kind in technique.__mro__}
    classes -= {"object", "Struct", "Settings", "Technique"}
    asking = [
        f"{path.name}:{node.lineno}"
        for path in PACKAGE.rglob("*.py")
        if "techniques" not in path.parts
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Compare | ast.MatchClass)
        or (isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("isinstance", "issubclass"))
        if any(isinstance(name, ast.Name) and name.id in classes for name in ast.walk(node))
    ]
    assert 0 < len(asking) <= 20, asking


def test_every_file_on_the_way_of_an_answer_exists():
    way = (ROOT / "docs" / "architecture.md").read_text("utf-8").partition("## From the tap")[2].partition("\n## ")[0]
    named = re.findall(r"`([\w/]+\.py)`", way)
    assert len(named) > 20 and [name for name in named if not (PACKAGE / name).exists()] == []
