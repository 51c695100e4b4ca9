"""Pages that take turns, and stay usable in a window that is too small for them."""

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QScrollArea, QStackedWidget, QWidget


class Pages(QStackedWidget):
    """Needs only as much room as the page that is showing."""

    def __init__(self) -> None:
        super().__init__()
        self.currentChanged.connect(self.updateGeometry)

    def minimumSizeHint(self) -> QSize:
        page = self.currentWidget()
        return QSize(0, 0) if page is None else page.minimumSizeHint().expandedTo(page.minimumSize())


class Overflow(QScrollArea):
    """Its content fills it, and scrolls only below its smallest size, as on a small display scaled to 200%."""

    def __init__(self, content: QWidget) -> None:
        super().__init__()
        self._content, self._room = content, QSize(0, 0)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setWidget(content)
        content.setAutoFillBackground(False)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QResizeEvent):
            self._room = event.size()  # Asking `viewport()` would have PySide make every widget type at launch.
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest):
            self._content.resize(self._room.expandedTo(self._content.minimumSizeHint()))
        return super().viewportEvent(event)
