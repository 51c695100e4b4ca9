"""The examples in docs/commands.md run as written, and the page names all that is public."""

import json
import re
import shlex
from pathlib import Path

from click.testing import CliRunner

import rrt_field
from rrt_field.cli.group import commands

PAGE = (Path(__file__).parents[2] / "docs" / "commands.md").read_text(encoding="utf-8")


def blocks(language):
    return "".join(re.findall(rf"```{language}\n(.*?)```", PAGE, re.DOTALL))


def test_the_examples_run(qapp, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for program, *arguments in map(shlex.split, blocks("sh").splitlines()):
        if program == "export":
            monkeypatch.setenv(*arguments[0].split("="))
        else:
            result = CliRunner().invoke(commands, arguments, catch_exceptions=False)
            assert result.exit_code == 0, result.stderr
    document = json.loads(result.stdout)
    for name in ("estimates", "wording_gaps", "distributions"):
        documented = re.search(rf"\| `{name.replace('wording_gaps', 'differences')}` \|(.*)", PAGE)[1]
        assert set(re.findall(r"`(\w+)`", documented)) == set(document[name][0])
    exec(blocks("python"), {})
    assert "Did you mean 'region'?" in capsys.readouterr().out


def test_every_command_and_public_name_is_on_the_page():
    assert [name for name in commands.list_commands(None) if f"`rrt-field {name}" not in PAGE] == []
    assert [name for name in rrt_field.__all__ if f"`{name}" not in PAGE] == []
