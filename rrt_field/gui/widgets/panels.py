"""Small pieces that tell the user how things stand."""

from typing import Literal

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QSizePolicy, QWidget

from rrt_field.gui.widgets.icons import picture, pixmap
from rrt_field.gui.widgets.layout import STRETCH, Card, column, row
from rrt_field.gui.widgets.text import Label
from rrt_field.gui.widgets.theme import STANDARD, restyle

NoticeKind = Literal["info", "success", "warning", "error"]
_COLOURS = {"warning": STANDARD.warning, "error": STANDARD.danger}


class Notice(QFrame):
    """A message with an icon, so that colour is not the only sign. It hides while it has no text."""

    def __init__(self, text: str = "", kind: NoticeKind = "info") -> None:
        super().__init__()
        self.setProperty("role", "notice")
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        self._icon = picture("info")
        self._label = Label()
        self.setLayout(row(self._icon, self._label, margin=12, grow=self._label))
        self.say(text, kind)

    def say(self, text: str, kind: NoticeKind = "info") -> None:
        restyle(self, "kind", kind)
        self._icon.setPixmap(pixmap(kind, _COLOURS.get(kind, STANDARD.accent)))
        self._label.setText(text)
        if not text or self.parentWidget() is not None:
            self.setVisible(bool(text))
        else:  # Showing it now would flash it up as a window, so it is left to appear with its parent.
            self.setAttribute(Qt.WidgetAttribute.WA_WState_ExplicitShowHide, False)

    def text(self) -> str:
        return self._label.text()

    def sizeHint(self) -> QSize:
        """The size policy makes this the greatest height, so it must be enough at the present width."""
        hint = super().sizeHint()
        return QSize(hint.width(), max(hint.height(), self.heightForWidth(self.width())))

    def resizeEvent(self, event: QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            self.updateGeometry()


class EmptyState(QWidget):
    """What a screen shows while it has nothing: why, and what to do next."""

    def __init__(self, icon_name: str, title: str, advice: str, *actions: QWidget) -> None:
        super().__init__()
        self.title = Label(title, "heading", centred=True)
        self.advice = Label(advice, "muted", centred=True)
        image = picture(icon_name, STANDARD.edge, 56)
        layout = column(STRETCH, image, self.title, self.advice, row(STRETCH, *actions, STRETCH), STRETCH, margin=32)
        layout.setAlignment(image, Qt.AlignmentFlag.AlignHCenter)
        self.setLayout(layout)


class Stat(Card):
    """One figure with its name above and a remark below."""

    def __init__(self, name: str, value: str = "", remark: str = "") -> None:
        self.name = Label(name, "muted")
        self.value = Label(value, "title", wrap=False)
        self.remark = Label(remark, "caption")
        super().__init__(self.name, self.value, self.remark, STRETCH, margin=16)
        self.body.setSpacing(0)

    def show_value(self, value: str, remark: str = "") -> None:
        self.value.setText(value)
        self.remark.setText(remark)
