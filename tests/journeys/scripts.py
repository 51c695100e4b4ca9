"""What happens inside the app's own process. Imports are late, so that they do not hide what the app loads."""

import os
import sys
import threading
from contextlib import suppress
from pathlib import Path

SECRET = "31415"


def device_for(window):
    from pytestqt.qt_compat import qt_api
    from pytestqt.qtbot import QtBot

    from tests.journeys.device import Device
    from tests.user import User

    qt_api.set_qt_api("pyside6")
    return Device(User(QtBot(None)), window)


def list_modules(window):
    print(*sys.modules)
    window.close()


def whole_day(window):
    device = device_for(window).unlock("demo")
    respondent = device.begin_in_the_demo().reach_the_questions()
    while not respondent.view.interview.over and not respondent.sees("closing.title"):
        if respondent.at_the_drum:
            respondent.answer_truthfully(25_000)
        else:
            respondent.decline()
    respondent.hand_back("1234")
    device.settle().supervise(passphrase="demo")
    for page in ("Review", "Monitoring", "Cases", "Transfer", "Export", "Study", "Keys", "Design"):
        device.click(page)
    links = []
    for descriptor in Path("/proc/self/fd").glob("*"):  # Linux: it also shows what compiled code has opened.
        with suppress(OSError):
            links.append(str(descriptor.readlink()))
    print(
        "sockets:", sum(link.startswith("socket:") for link in links), "Qt network:", "PySide6.QtNetwork" in sys.modules
    )
    window.close()


def close_while_working(window):
    window.runner.run(lambda _: threading.Event().wait())
    window.close()


def raise_with_a_secret(window):
    from PySide6.QtCore import QTimer

    from tests.user import text_on

    def slip():
        amount = int(SECRET)
        raise ValueError(f"The amount was {amount}")

    user = device_for(window).user
    with user.answering(lambda dialog: (print(text_on(dialog)), dialog.accept())):
        QTimer.singleShot(0, slip)
    window.close()


def check_layouts(window):
    from tests.user import SCREEN_SIZES, layout_faults

    device = device_for(window)
    assert window.devicePixelRatio() == float(os.environ["QT_SCALE_FACTOR"])
    device.unlock("demo").supervise(passphrase="demo")
    for width, height in SCREEN_SIZES:
        window.showNormal()
        window.resize(width, height)
        for page in (
            "Interview",
            "Design",
            "Supervisor",
            "Review",
            "Monitoring",
            "Cases",
            "Transfer",
            "Export",
            "Study",
        ):
            assert (layout_faults(device.click(page).window), window.size().toTuple()) == ([], (width, height)), page
    window.close()


def modules_while_stretching(window):
    """Types the passphrase without the test driver, which loads nearly everything."""
    from PySide6.QtWidgets import QLineEdit

    from rrt_field.storage.keys.derivation import WrappedKey

    unwrap, field = WrappedKey.unwrap, window.findChild(QLineEdit)
    WrappedKey.unwrap = lambda *arguments: (print(*sys.modules), unwrap(*arguments))[1]
    window.desk.tablet_changed.connect(window.close)
    field.setText(os.environ["TYPED"])
    field.returnPressed.emit()
