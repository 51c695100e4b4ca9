"""A place that shows one screen at a time."""

from PySide6.QtWidgets import QWidget

from rrt_field.gui.widgets.layout import clear, column


class Slot(QWidget):
    """The screen that it replaces is destroyed, so that nothing of it stays behind."""

    def __init__(self) -> None:
        super().__init__()
        self._box = column()
        self.setLayout(self._box)

    def show_screen(self, screen: QWidget) -> None:
        self.empty()
        self._box.addWidget(screen)
        screen.show()

    def empty(self) -> None:
        clear(self._box)
