"""The bar above every tab, and the demo's banner."""

from collections.abc import Callable
from functools import partial
from typing import Literal

from PySide6.QtCore import QSize, Signal
from PySide6.QtGui import QIcon, QResizeEvent
from PySide6.QtWidgets import QFrame, QMenu, QWidget

from rrt_field.fieldwork.demo import DEMO_PASSPHRASE, DEMO_PIN
from rrt_field.gui.desk.desk import Desk
from rrt_field.gui.language.language import Language
from rrt_field.gui.widgets.controls import Button
from rrt_field.gui.widgets.icons import icon, picture, pixmap
from rrt_field.gui.widgets.layout import STRETCH, column, holder, row
from rrt_field.gui.widgets.text import Label, button_text
from rrt_field.gui.widgets.theme import STANDARD

Place = Literal["studies", "interview", "supervisor", "design"]
_ICONS: dict[Place, str] = {"studies": "folder", "interview": "tablet", "supervisor": "chart", "design": "edit"}
_ROOM_FOR_BRAND = 780
_ROOM_FOR_WORDS = 620


class Header(QWidget):
    place_chosen = Signal(str)
    lock_requested = Signal()
    demo_left = Signal()

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        say = desk.say
        self._tabs = {place: Button(say(f"window.{place}"), partial(self.place_chosen.emit, place)) for place in _ICONS}
        for tab in self._tabs.values():
            tab.setCheckable(True)
        self._language = _tool(say("window.language"), "globe", self._offer_languages)
        lock = _tool(say("window.lock"), "lock", self.lock_requested.emit)
        self._brand = holder(row(picture("app", size=34), Label("rrt-field", "heading", wrap=False), spacing=8))
        bar = row(self._brand, STRETCH, *self._tabs.values(), STRETCH, self._language, lock, spacing=6)
        bar.setContentsMargins(16, 6, 8, 6)
        banners = [self._banner(say)] if desk.workspace.demo else []
        self.setLayout(column(holder(bar, "header"), *banners, spacing=0))
        hidden = [self._tabs["studies"]] if desk.workspace.demo else []
        if desk.entry is None:
            hidden += [self._tabs["interview"], self._tabs["supervisor"], lock]
        elif not desk.entry.has_office:
            hidden.append(self._tabs["supervisor"])
        for button in hidden:
            button.hide()
        say.apply_to(self)

    def mark(self, current: Place) -> None:
        for place, tab in self._tabs.items():
            tab.setChecked(place == current)

    def minimumSizeHint(self) -> QSize:
        return QSize(0, super().minimumSizeHint().height())  # It makes itself fit.

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._brand.setVisible(self.width() >= _ROOM_FOR_BRAND)
        worded = self.width() >= _ROOM_FOR_WORDS
        for place, tab in self._tabs.items():
            tab.setIcon(QIcon() if worded else _tab_icon(_ICONS[place]))
            tab.setText(button_text(tab.accessibleName()) if worded else "")

    def _banner(self, say: Language) -> QFrame:
        text = Label(say("window.demo", passphrase=DEMO_PASSPHRASE, pin=say.digits(DEMO_PIN)), "strong")
        leave = Button(say("window.leave_demo"), self.demo_left.emit, kind="quiet")
        line = row(picture("info", STANDARD.warning), text, leave, grow=text)
        line.setContentsMargins(22, 0, 8, 0)
        return holder(line, "banner")

    def _offer_languages(self) -> None:
        menu = QMenu(self)
        menu.aboutToHide.connect(menu.deleteLater)
        for code in self._desk.languages:
            menu.addAction(button_text(Language(code).name), partial(self._desk.speak, code))
        menu.popup(self._language.mapToGlobal(self._language.rect().bottomLeft()))


def _tool(name: str, icon_name: str, on_click: Callable[[], object]) -> Button:
    button = Button(name, on_click, icon_name=icon_name, icon_only=True)
    button.setIcon(icon(icon_name, STANDARD.on_header))
    return button


def _tab_icon(name: str) -> QIcon:
    drawn = icon(name, STANDARD.on_header)
    drawn.addPixmap(pixmap(name, STANDARD.header), QIcon.Mode.Normal, QIcon.State.On)
    return drawn
