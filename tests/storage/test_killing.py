"""A real process is killed 200 times: 100 in interviews, 50 in exports and 50 in imports."""

import json
import os
import random
import signal
import subprocess
import sys
import time
from collections import Counter
from pathlib import Path

import pytest

from rrt_field.fieldwork.exports.exporting import ExportOptions, export_snapshot
from rrt_field.fieldwork.snapshot.snapshot import take_snapshot
from rrt_field.fieldwork.transfer.bundles import import_bundles
from tests.offices import copy_of, deliver, interview_all, make_office, make_tablet, picture
from tests.studies import question, study

pytestmark = pytest.mark.skipif(not hasattr(os, "fork"), reason="The processes to kill are forked.")

STUDY = study(
    question("hidden"),
    question("direct", "rent"),
    question("disclosed", "debt"),
    interview={"explanation": False, "practice": False, "closing_question": False},
)


@pytest.fixture(scope="module")
def kill():
    """Starts some work, kills it within `seconds` of its first `after` reports, and returns all that it reported."""
    rng, command = random.Random(1), [sys.executable, "-m", "tests.storage.victim"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, cwd=Path(__file__).parents[2], **pipes) as server:

        def run(*work, seconds, after=0):
            print(json.dumps([str(word) for word in work]), file=server.stdin, flush=True)
            lines = map(json.loads, server.stdout)
            _, process = next(lines)
            said = []
            while len(said) < after:
                said.append(next(lines))
                assert said[-1][0] != "ended"
            time.sleep(rng.uniform(0, seconds))
            os.kill(process, signal.SIGKILL)
            while (line := next(lines))[0] != "ended":
                said.append(line)
            assert line[1] == -signal.SIGKILL
            return said

        yield run


def timed(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def test_every_confirmed_answer_is_there_once_and_every_draw_is_accounted_for(tmp_path, kill):
    with make_office(tmp_path / "office", STUDY) as office:
        tablet = make_tablet(tmp_path / "tablet", office)
        tablet.close()
        said = [line for turn in range(100) for line in kill("interviews", tablet.folder, seconds=0.04, after=turn % 4)]
        with tablet.reopened(tablet.folder) as tablet:
            tablet.database.check_whole()
            assert len(tablet.unfinished()) <= 1
            deliver(tablet, office)
        found = picture(office)
    rows = {(found["interviews"][row["interview"]]["id"], row["question"]): row for row in found["answers"]}
    stored = {place: row["answer"] for place, row in rows.items()}
    saved = [(tuple(line[1:3]), line[3]) for line in said if line[0] == "saved"]
    last_given = {tuple(line[1:3]): line[3] for line in said if line[0] == "confirming"}
    draws = Counter(tuple(line[1:3]) for line in said if line[0] == "drawn")
    assert len(rows) == len(found["answers"]) and len(saved) == len(dict(saved))
    assert dict(saved).items() <= stored.items() <= last_given.items()
    assert all(row["voided_draws"] >= draws[place] - 1 for place, row in rows.items())
    assert max(draws.values()) > 1 and len(saved) > 20


@pytest.fixture
def returned(tmp_path):
    """An office with no interviews yet, and four closed tablets that are full of them."""
    names = ["Ana", "Ben", "Cyd", "Dee"]
    with make_office(tmp_path / "office", STUDY, cases=120, interviewers=names) as office:
        tablets, bundles = [make_tablet(tmp_path / name, office, name) for name in names], []
        for tablet in tablets:
            with tablet:
                interview_all(tablet, random.Random(2))
                bundles.append(tablet.write_bundle(tmp_path).path)
        yield office, tablets, bundles


def test_a_killed_export_leaves_a_whole_file_and_deletes_nothing(tmp_path, kill, returned):
    office, (tablet, *_), bundles = returned
    import_bundles(office, bundles)
    bundle, table = tmp_path / "all.rrtbundle", tmp_path / "all.csv"
    bundle.write_bytes(bundles[0].read_bytes())
    export_snapshot(take_snapshot(office), table, ExportOptions())
    seconds = timed(lambda: export_snapshot(take_snapshot(office), table, ExportOptions()))
    exported, before, written = table.read_bytes(), picture(office), set()
    with copy_of(office, tmp_path / "checker") as checker:
        office.close()
        for _ in range(50):
            kill("exports", tablet.folder, office.folder, tmp_path, seconds=0.05 + 4 * seconds)
            assert table.read_bytes() == exported
            assert [(report.refused, report.known) for report in import_bundles(checker, [bundle])] == [(None, 30)]
            written.add(bundle.read_bytes())
    assert len(written) > 1
    with tablet.reopened(tablet.folder) as tablet, office.reopened(office.folder) as office:
        assert tablet.counts().unacknowledged == 30
        assert picture(office) == before


def test_a_killed_import_keeps_whole_bundles_and_can_be_run_again(tmp_path, kill, returned):
    empty, _, bundles = returned
    with copy_of(empty, tmp_path / "undisturbed") as undisturbed:
        seconds = timed(lambda: import_bundles(undisturbed, bundles))
        expected = picture(undisturbed)
    reached = set()
    for turn in range(50):
        office = copy_of(empty, tmp_path / f"office-{turn}")
        office.close()
        said = kill("imports", office.folder, *bundles, seconds=seconds / 2, after=turn % 4)
        assert not any(refused for _, _, refused in said)
        with office.reopened(office.folder) as office:
            count, confirmed = len(take_snapshot(office).interviews), min(len(said), 4)
            assert count in (30 * confirmed, 30 * (confirmed + 1))
            assert sum(report.new for report in import_bundles(office, bundles)) == 120 - count
            assert picture(office) == expected
        reached.add(count)
    assert len(reached) > 1
