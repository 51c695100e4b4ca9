import subprocess
import sys

UNLOCKING = """
from PySide6 import QtCore, QtGui, QtWidgets
from rrt_field.gui.desk.interpreter import after_qt_types
from rrt_field.gui.widgets.tasks import TaskRunner

def unmade():
    return sum(name not in vars(module) for module in (QtCore, QtGui, QtWidgets) for name in dir(module))

app = QtWidgets.QApplication([])
window = QtWidgets.QWidget()
print(unmade())
QtCore.QTimer.singleShot(0, lambda: after_qt_types(TaskRunner(window), lambda: (print(unmade()), app.exit())))
app.exec()
"""


def test_no_qt_type_is_left_for_a_worker_to_make():
    before, after = subprocess.run([sys.executable, "-c", UNLOCKING], capture_output=True, timeout=120).stdout.split()
    assert int(before) > 100 and int(after) == 0
