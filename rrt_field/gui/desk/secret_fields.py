"""Fields for a new passphrase or PIN. Each is typed twice, since a typo would lock the data."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from rrt_field.errors import RrtFieldError
from rrt_field.gui.language.language import Language
from rrt_field.gui.widgets.controls import LineEdit
from rrt_field.gui.widgets.layout import column, field, row
from rrt_field.gui.widgets.text import Label
from rrt_field.storage.keys.rules import check_new_passphrase, check_new_pin


class _TypedTwice(QWidget):
    def __init__(self, name: str, again: str, hint: str, rule: str, check: Callable[[str, str], object]) -> None:
        super().__init__()
        self._rule, self._check = rule, check
        self._first, self._second = LineEdit(secret=True), LineEdit(secret=True)
        fields = row()
        fields.addWidget(field(name, self._first), 1)
        fields.addWidget(field(again, self._second), 1)
        self.setLayout(column(fields, Label(hint, "caption"), spacing=4))

    def value(self) -> str:
        try:
            self._check(self._first.text(), self._second.text())
        except RrtFieldError:
            raise RrtFieldError(self._rule) from None
        return self._first.text()


class NewPassphrase(_TypedTwice):
    def __init__(self, say: Language) -> None:
        super().__init__(
            say("secrets.new_passphrase"),
            say("secrets.passphrase_again"),
            say("secrets.passphrase_hint"),
            say("secrets.passphrase_rule"),
            check_new_passphrase,
        )


class NewPin(_TypedTwice):
    def __init__(self, say: Language) -> None:
        super().__init__(
            say("secrets.new_pin"),
            say("secrets.pin_again"),
            say("secrets.pin_hint"),
            say("secrets.pin_rule"),
            check_new_pin,
        )
