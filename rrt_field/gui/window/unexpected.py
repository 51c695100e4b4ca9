"""An error that nobody foresaw: a calm message, and a log that cannot hold a draw or an answer."""

import sys
import threading
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path
from traceback import walk_tb
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QWidget

from rrt_field.basics.paths import data_folder
from rrt_field.errors import RrtFieldError
from rrt_field.gui.desk.desk import Desk
from rrt_field.gui.widgets.dialogs import tell
from rrt_field.version import __version__

LARGEST_LOG = 1_000_000


def log_path() -> Path:
    return data_folder() / "errors.log"


def log_error(error: BaseException) -> None:
    """Only the kind of error and the places in the code: a message or a variable could hold a secret."""
    frames = [
        f"  {frame.f_globals.get('__name__')}:{line} in {frame.f_code.co_name}\n"
        for frame, line in walk_tb(error.__traceback__)
    ]
    heading = (
        f"{datetime.now(UTC):%Y-%m-%d %H:%M} UTC, rrt-field {__version__}, {sys.platform}: {type(error).__name__}\n"
    )
    with suppress(OSError):
        path = log_path()
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and path.stat().st_size > LARGEST_LOG:
            path.replace(path.with_suffix(".old.log"))
        with path.open("a", encoding="utf-8") as log:
            log.writelines([heading, *frames])


class UnexpectedErrors(QObject):
    _happened = Signal(str)

    def __init__(self, window: QWidget, desk: Desk) -> None:
        super().__init__(window)
        self._window, self._desk = window, desk
        self._showing = False
        # Queued, since the error may come from a repaint or from another thread.
        self._happened.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def install(self) -> None:
        sys.excepthook = self._catch
        threading.excepthook = lambda raised: self._catch(raised.exc_type, raised.exc_value or RuntimeError(), None)
        sys.unraisablehook = lambda raised: log_error(raised.exc_value or RuntimeError())

    def _catch(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        for name in ("last_exc", "last_value", "last_traceback"):
            vars(sys).pop(name, None)  # They would keep the frames alive, and any draw in them.
        log_error(error)
        with suppress(RuntimeError):  # The window may be gone already.
            self._happened.emit(str(error) if isinstance(error, RrtFieldError) else "")

    def _show(self, known_cause: str) -> None:
        if self._showing:
            return
        self._showing = True
        say = self._desk.say
        title = say("window.failed") if known_cause else say("window.unexpected_title")
        tell(
            self._window,
            title,
            known_cause or say("window.unexpected", path=str(log_path())),
            close=say("window.close"),
        )
        self._showing = False
