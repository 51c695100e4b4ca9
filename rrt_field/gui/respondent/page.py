"""One screen laid out under the bar. It scrolls only when large text leaves no other way, and then says so."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QWidget

from rrt_field.gui.respondent.parts.groups import in_columns
from rrt_field.gui.respondent.parts.keypad import DigitKeys
from rrt_field.gui.respondent.parts.look import Look
from rrt_field.gui.respondent.parts.pictures import Picture
from rrt_field.gui.respondent.parts.scene import Screen
from rrt_field.gui.respondent.parts.text import Text
from rrt_field.gui.respondent.parts.tile import Tile
from rrt_field.gui.widgets.layout import STRETCH, Scrolling, column, row


class Page(QWidget):
    paged = Signal()

    def __init__(self, parent: QWidget, bar: QWidget, screen: Screen, look: Look, more: str) -> None:
        super().__init__(parent)
        self._look = look
        two_columns = look.landscape and bool(screen.side)
        content = self._two_columns(screen) if two_columns else self._one_column(screen)
        content.setContentsMargins(look.space(28), look.space(8), look.space(28), look.space(24))
        self._scrolling = Scrolling(content, widest=1280 if two_columns else 900 * look.percent // 100)
        self.scroll_bar = self._scrolling.verticalScrollBar()
        self.setLayout(column(bar, self._scrolling, spacing=0, grow=self._scrolling))

        self._more = Tile("", look, self._page_down, "primary", icon_name="down", name=more)
        self._more.setParent(self)
        self._more.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # Tab scrolls by itself.
        self._more.hide()
        self.scroll_bar.rangeChanged.connect(self._offer_more)
        self.scroll_bar.valueChanged.connect(self._offer_more)

        groups = (*screen.body, *screen.side, *screen.actions, *screen.asides, bar)
        stops = [each for group in groups for each in (group, *group.findChildren(Tile))]
        self._tab_stops = [each for each in stops if each.focusPolicy() & Qt.FocusPolicy.TabFocus]
        self.setAccessibleName(" ".join(each.text() for each in screen.body if isinstance(each, Text)))

    def take_focus(self, name: str = "") -> None:
        """Never a button of a new screen, which a second press of Enter would set off."""
        named = (each for each in self._tab_stops if name and each.accessibleName() == name)
        (next(named, None) or self.findChild(DigitKeys) or self).setFocus()

    def focusNextPrevChild(self, forwards: bool) -> bool:
        """Tab goes round this page and never leaves it."""
        stops = [each for each in self._tab_stops if each.isEnabled()]
        at = next((position for position, each in enumerate(stops) if each.hasFocus()), -1 if forwards else 0)
        stop = stops[(at + (1 if forwards else -1)) % len(stops)]
        stop.setFocus(Qt.FocusReason.TabFocusReason)
        self._scrolling.ensureWidgetVisible(stop, 0, 8)
        return True

    def discard(self) -> None:
        """Deletion has to wait for the event loop, so the words go at once."""
        self.hide()
        self.setAccessibleName("")
        for keys in self.findChildren(DigitKeys):
            keys.show_typed("")
        for text in self.findChildren(Text):
            text.wipe()
        for tile in self.findChildren(Tile):
            tile.wipe()
        self.deleteLater()

    def resizeEvent(self, event: QResizeEvent) -> None:
        size = self._more.least_height
        left = 20 if self.layoutDirection() == Qt.LayoutDirection.RightToLeft else self.width() - size - 20
        self._more.setGeometry(left, self.height() - size - 8, size, size)

    def _one_column(self, screen: Screen) -> QBoxLayout:
        """Keys keep to the bottom, so that where a finger goes does not depend on the card above them."""
        keys = any(isinstance(each, DigitKeys) for each in screen.side)
        middle = [STRETCH, *screen.side] if keys else [*screen.side, STRETCH]
        return self._stack(STRETCH, *screen.body, *middle, *self._rows(screen.actions, screen.asides))

    def _two_columns(self, screen: Screen) -> QBoxLayout:
        """Where height is short, the asides go under the text and leave all of it to the keypad or table."""
        tucked = self._look.compact
        reading = self._stack(STRETCH, *screen.body, STRETCH, *self._rows(screen.asides if tucked else (), halved=True))
        doing = self._stack(STRETCH, *screen.side, *self._rows(screen.actions), STRETCH)
        both = row(reading, doing, spacing=self._look.space(36))
        both.setStretch(0, 1)
        both.setStretch(1, 1)
        return column(both, *self._rows(() if tucked else screen.asides), spacing=8, grow=both)

    def _stack(self, *items: QWidget | None) -> QBoxLayout:
        stack = column(*items, spacing=self._look.space(20 if self._look.percent == 100 else 12))
        for position, item in enumerate(items):
            if isinstance(item, Picture):
                stack.setStretch(position, 4)
        return stack

    def _rows(self, *rows: Sequence[Tile], halved: bool = False) -> list[QWidget]:
        most = 2 if self._look.percent > 100 and (halved or self._look.narrow) else 3
        return [
            in_columns(tiles, min(len(tiles), most), self._look, 16 if len(tiles) <= most else 0, fill=True)
            for tiles in rows
            if tiles
        ]

    def _offer_more(self) -> None:
        self._more.setVisible(self.scroll_bar.maximum() - self.scroll_bar.value() > self._look.space(24))

    def _page_down(self) -> None:
        self.scroll_bar.setValue(self.scroll_bar.value() + self.scroll_bar.pageStep() * 2 // 3)
        self.paged.emit()
