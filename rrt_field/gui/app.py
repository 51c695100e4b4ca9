"""Start the app, and end it cleanly."""

import os
import signal
import sys

from PySide6.QtCore import QEvent
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from rrt_field.basics.paths import resource
from rrt_field.errors import StoreError
from rrt_field.fieldwork.workspace.data_folder import Workspace
from rrt_field.gui.desk.desk import Desk
from rrt_field.gui.desk.interpreter import Housekeeper
from rrt_field.gui.desk.keyboard.presence import KeyboardPresence
from rrt_field.gui.desk.preferences import interviewer_language
from rrt_field.gui.widgets.dialogs import tell
from rrt_field.gui.widgets.tasks import stop_all_work
from rrt_field.gui.widgets.theme import apply_theme
from rrt_field.gui.widgets.touch import Fingers
from rrt_field.gui.window.unexpected import UnexpectedErrors
from rrt_field.gui.window.window import MainWindow
from rrt_field.version import __version__

_SECONDS_TO_STOP = 3
_DISPLAY_VARIABLES = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")


def run_app(*, demo: bool = False) -> int:
    if sys.platform == "linux" and not any(map(os.environ.get, _DISPLAY_VARIABLES)):
        print("Error: There is no display to open a window on. 'rrt-field --help' lists the commands.", file=sys.stderr)
        return 1
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Qt's loop would swallow Ctrl+C. Stores survive being killed.
    app = QApplication(sys.argv[:1])
    app.setApplicationName("rrt-field")
    app.setApplicationVersion(__version__)
    app.setDesktopFileName("rrt-field")
    app.setWindowIcon(QIcon(str(resource("icons", "app.svg"))))
    apply_theme(app)
    KeyboardPresence(app, Fingers(app))
    Housekeeper(app)
    try:
        desk = Desk(Workspace(demo=demo))
    except StoreError as error:
        say = interviewer_language()
        tell(None, say("window.cannot_start"), str(error), close=say("window.close"))
        print(f"Error: {error}", file=sys.stderr)
        return 1
    window = MainWindow(desk)
    UnexpectedErrors(window, desk).install()
    window.show_to_fit()
    app.exec()
    if not stop_all_work(_SECONDS_TO_STOP):
        os._exit(0)  # Every write is a transaction or an atomic rename, so unfinished work leaves nothing half done.
    window.deleteLater()
    app.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    desk.close()
    return 0
