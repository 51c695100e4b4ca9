"""Python's own settings, chosen so that background work never holds the window up."""

import gc
import sys
from importlib import import_module

from PySide6.QtCore import QObject, QTimer

_YOUNG_MS = 500
_TICKS_PER_FULL = 20


class Housekeeper(QObject):
    """Collects garbage on the GUI thread only. A collection that began on a worker would destroy Qt objects there."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        # One repaint takes the interpreter's lock hundreds of times. By default each would wait 5 ms for a worker.
        sys.setswitchinterval(0.0002)
        gc.disable()
        gc.freeze()
        self._ticks = 0
        timer = QTimer(self, interval=_YOUNG_MS)
        timer.timeout.connect(self._collect)
        timer.start()

    def _collect(self) -> None:
        self._ticks += 1
        gc.collect(1 if self._ticks % _TICKS_PER_FULL else 2)


def load_for_good(*modules: str) -> None:
    """Import on a worker, and spare every later collection the many objects that the import leaves."""
    for module in modules:
        if module not in sys.modules:
            import_module(module)
            gc.freeze()
