"""The app as the operating system sees it."""

import sys

import pytest

from rrt_field.basics.paths import data_folder
from tests.journeys import scripts
from tests.journeys.process import run_scripted
from tests.offices import PASSPHRASE, default_study, make_laptop


def test_the_first_screen_loads_no_numerical_library():
    for store in make_laptop():
        store.close()
    run = run_scripted(scripts.list_modules)
    assert run.returncode == 0, run.stderr
    assert "PySide6.QtWidgets" in run.stdout.split()
    assert not {"numpy", "scipy", "pyqtgraph", "pandas"} & set(run.stdout.split())


def test_the_passphrase_is_stretched_before_the_large_libraries_take_their_memory():
    for store in make_laptop(default_study()):
        store.close()
    run = run_scripted(scripts.modules_while_stretching, TYPED=PASSPHRASE)
    assert run.returncode == 0, run.stderr
    assert {"nacl", "numpy"} & set(run.stdout.split()) == {"nacl"}


def test_a_whole_day_opens_no_network_connection_and_exits_with_zero():
    run = run_scripted(scripts.whole_day, "demo")
    assert run.returncode == 0, run.stderr
    assert run.stdout.splitlines() == ["sockets: 0 Qt network: False"]
    assert not (data_folder() / "errors.log").exists()


def test_the_app_exits_with_zero_while_work_is_running():
    run = run_scripted(scripts.close_while_working)
    assert run.returncode == 0, run.stderr


def test_an_unexpected_error_is_calm_and_its_log_holds_no_value():
    run = run_scripted(scripts.raise_with_a_secret)
    log = (data_folder() / "errors.log").read_text()
    assert run.returncode == 0, run.stderr
    assert "Every answer that was confirmed is safe." in run.stdout
    assert "ValueError" in log
    assert "in slip" in log
    assert scripts.SECRET not in log + run.stdout + run.stderr


def test_screens_are_whole_on_a_display_scaled_to_200_percent():
    run = run_scripted(scripts.check_layouts, "demo", QT_SCALE_FACTOR="2")
    assert run.returncode == 0, run.stderr


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
def test_without_a_display_the_app_says_so():
    run = run_scripted(scripts.list_modules, QT_QPA_PLATFORM="", DISPLAY="", WAYLAND_DISPLAY="")
    assert (run.returncode, "no display" in run.stderr) == (1, True)
