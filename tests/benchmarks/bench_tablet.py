"""The interviewer's side: launch, taps and memory. Memory is read from /proc, so this runs on Linux."""

import compileall
import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tests.benchmarks.figures import Figure, megabytes
from tests.journeys.process import ROOT, run_scripted

CASES_LEFT = 40
_UP = "QTimer.singleShot(0, lambda: (QApplication.processEvents(), os._exit(0)))"
_IMPORTS = "import os\nfrom PySide6.QtCore import QTimer\nfrom PySide6.QtWidgets import QApplication, QWidget\n"
BARE = (
    f"{_IMPORTS}app = QApplication([]); window = QWidget(); window.resize(1280, 800); window.show(); {_UP}; app.exec()"
)
OURS = (
    f"{_IMPORTS}loop = QApplication.exec; QApplication.exec = staticmethod(lambda: ({_UP}, loop()))\n"
    "from rrt_field.cli.main import main; main()"
)


def prepare(home, done, left):
    from rrt_field.fieldwork.cases.case_list import assign, import_cases
    from rrt_field.fieldwork.workspace.data_folder import Workspace
    from rrt_field.fieldwork.workspace.laptop import sync
    from tests import offices

    office, tablet = Workspace(Path(home)).create_office(offices.default_study(), offices.PASSPHRASE, offices.PIN)
    with office, tablet:
        cases = offices.case_list(office.study, done + left)
        import_cases(office, cases)
        assign(office, cases.ids, tablet.interviewer)
        sync(office, tablet)
        with tablet.database.transaction():
            for case_id in cases.ids[:done]:
                offices.interview(tablet, case_id, rng=random.Random(1))


def interview_everybody(window):
    """Runs inside the app. A tap lasts until its screen is painted."""
    from PySide6.QtWidgets import QApplication

    from tests.journeys.scripts import device_for
    from tests.offices import PIN

    device, taps, memory = device_for(window).unlock(), [], []
    qtbot, click = device.user.qtbot, device.user.qtbot.mouseClick

    def timed_click(*arguments, **options):
        start = time.perf_counter()
        click(*arguments, **options)
        QApplication.processEvents()
        taps.append(1000 * (time.perf_counter() - start))

    qtbot.mouseClick = timed_click
    for number in range(len(device.table("Cases").rows)):
        device.user.click_row(device.table("Cases"), 0)
        respondent = device.settle().click("Start the interview").hand_over()
        respondent.view.guard.arm = lambda *_: None  # The guard against double taps would only make this wait.
        respondent.reach_the_questions().answer_truthfully(25_000, ("generator", "table")[number % 2])
        respondent.hand_back(PIN)
        device.settle()
        memory.append(megabytes("VmRSS"))
    print(json.dumps({"tap": statistics.quantiles(taps, n=20)[-1], "memory": memory, "peak": megabytes()}))
    window.close()


def working_day(done, left):
    with tempfile.TemporaryDirectory() as home:
        prepare(home, done, left)
        run = run_scripted(interview_everybody, RRT_FIELD_HOME=home)
    assert run.returncode == 0, run.stderr
    return json.loads(run.stdout)


def launch_seconds():
    times = {BARE: [], OURS: []}
    compileall.compile_dir(ROOT / "rrt_field", quiet=1)  # As any install does.
    with tempfile.TemporaryDirectory() as home:
        prepare(home, 5, CASES_LEFT)
        variables = {"QT_QPA_PLATFORM": "offscreen", **os.environ, "RRT_FIELD_HOME": home}
        for program in (BARE, OURS) * 11:
            start = time.perf_counter()
            subprocess.run([sys.executable, "-c", program], env=variables, check=True, capture_output=True)
            times[program].append(time.perf_counter() - start)
    return statistics.median(times[BARE]), statistics.median(times[OURS])


def measure():
    bare, ours = launch_seconds()
    yield Figure("launch against a bare window", ours / bare, at_most=2.5, detail=f"{ours:.2f} s and {bare:.2f} s")
    few, many = (working_day(done, CASES_LEFT)["tap"] for done in (5, 5_000))
    yield Figure("tap to next screen, 95th percentile, 5 interviews stored", few, "ms", at_most=100)
    yield Figure("tap to next screen, 95th percentile, 5,000 stored", many, "ms", at_most=100)
    yield Figure("5,000 stored against 5", many / few, at_most=1.1, detail="a tenth is allowed for timing noise")
    day = working_day(0, 500)
    early, late = (statistics.median(day["memory"][part]) for part in (slice(25, 75), slice(-50, None)))
    yield Figure("peak memory over 500 interviews", day["peak"], "MB", at_most=200, detail="the test driver included")
    yield Figure(
        "memory at the end against the start", late / early, at_most=1.02, detail=f"{late:.1f} and {early:.1f} MB"
    )
