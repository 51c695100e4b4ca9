"""Buttons and fields."""

from collections.abc import Callable, Iterable
from typing import Generic, Literal, TypeVar

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QFocusEvent, QKeyEvent, QWheelEvent
from PySide6.QtWidgets import QComboBox, QLineEdit, QListView, QPushButton, QSizePolicy

from rrt_field.gui.widgets.icons import icon
from rrt_field.gui.widgets.text import button_text, tooltip_text
from rrt_field.gui.widgets.theme import STANDARD, restyle

T = TypeVar("T")
Kind = Literal["plain", "primary", "quiet", "danger", "nav"]
_ICON_COLOURS = {"primary": STANDARD.on_accent, "danger": STANDARD.danger}


class Button(QPushButton):
    """With `icon_only`, the text is its tooltip and accessible name."""

    def __init__(
        self,
        text: str,
        on_click: Callable[[], object] | None = None,
        *,
        kind: Kind = "plain",
        icon_name: str | None = None,
        icon_only: bool = False,
    ) -> None:
        super().__init__()
        self._icon_only = icon_only
        self._on_click = on_click
        self.setProperty("kind", kind)
        self.setAutoDefault(False)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        if icon_name is not None:
            self.setIcon(icon(icon_name, _ICON_COLOURS.get(kind, STANDARD.accent)))
            self.setIconSize(QSize(22, 22))
        self.set_text(text)
        self.clicked.connect(self._act)

    def set_text(self, text: str) -> None:
        self.setAccessibleName(text)
        if self._icon_only:
            self.setToolTip(tooltip_text(text))
        else:
            self.setText(button_text(text if self.icon().isNull() else f" {text}"))

    def focusInEvent(self, event: QFocusEvent) -> None:
        # Qt also moves the focus when a screen goes away. Only somebody who uses Tab needs to see where it is.
        restyle(self, "ring", self.window().testAttribute(Qt.WidgetAttribute.WA_KeyboardFocusChange))
        super().focusInEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # Otherwise Enter on Cancel would press the dialog's main button.
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.property("ring"):
            self.click()
        else:
            super().keyPressEvent(event)

    def _act(self) -> None:
        if self._on_click is not None:
            self._on_click()


class LineEdit(QLineEdit):
    def __init__(self, text: str = "", *, placeholder: str = "", secret: bool = False) -> None:
        super().__init__(text)
        self.setPlaceholderText(placeholder)
        self.setAccessibleName(placeholder)
        if secret:
            self.setEchoMode(QLineEdit.EchoMode.Password)


class SearchEdit(LineEdit):
    def __init__(self, placeholder: str) -> None:
        super().__init__(placeholder=placeholder)
        self.addAction(icon("search", STANDARD.muted), QLineEdit.ActionPosition.LeadingPosition)


class Select(QComboBox, Generic[T]):
    """A drop-down of (value, label) pairs. `activated` fires only for the user's own choice."""

    def __init__(self, options: Iterable[tuple[T, str]] = (), *, name: str = "") -> None:
        super().__init__()
        self._values: list[T] = []
        self.setView(QListView())
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.set_options(options)

    def set_options(self, options: Iterable[tuple[T, str]]) -> None:
        """Replace the options without a signal, keeping the chosen value if it is still there."""
        chosen = [self.value] if self._values else []
        pairs = list(options)
        was_blocked = self.blockSignals(True)
        self.clear()
        self._values = [value for value, _ in pairs]
        self.addItems([label for _, label in pairs])
        for value in chosen:
            self.choose(value)
        self.blockSignals(was_blocked)

    @property
    def value(self) -> T:
        return self._values[self.currentIndex()]

    def choose(self, value: T) -> None:
        if value in self._values:
            self.setCurrentIndex(self._values.index(value))

    def minimumSizeHint(self) -> QSize:
        # A long label must not push the window wider than a tablet.
        return super().minimumSizeHint().boundedTo(QSize(150, 1000))

    def wheelEvent(self, event: QWheelEvent) -> None:
        # Scrolling a page past a drop-down must not change a setting.
        event.ignore()
