import os
import subprocess
import sys
import zipfile

from tests.journeys.process import ROOT

OPEN_THE_DEMO = """
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
import rrt_field
from rrt_field.cli.main import main
from rrt_field.gui.language.language import Language
from rrt_field.basics.paths import resource

loop = QApplication.exec
QApplication.exec = staticmethod(lambda: (QTimer.singleShot(0, QApplication.closeAllWindows), loop())[1])
print(rrt_field.__file__, Language("cs")("common.yes"), len(list(resource("templates").iterdir())), sep="\\n")
main()
"""


def test_the_wheel_holds_every_resource_and_runs_the_demo_outside_the_checkout(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    site = tmp_path / "site"
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(site)
    resources = {path.relative_to(ROOT) for path in (ROOT / "resources").rglob("*") if path.is_file()}
    assert [path for path in resources if not (site / "rrt_field" / path).is_file()] == []

    variables = {**os.environ, "PYTHONPATH": str(site)}
    run = subprocess.run(
        [sys.executable, "-c", OPEN_THE_DEMO, "demo"], cwd=tmp_path, env=variables, capture_output=True, text=True
    )

    assert run.returncode == 0, run.stderr
    assert run.stdout.splitlines() == [str(site / "rrt_field" / "__init__.py"), "Ano", "4"]
