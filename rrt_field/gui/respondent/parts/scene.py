"""What a screen is built from, and what it gives back."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import partial
from typing import Literal

from PySide6.QtWidgets import QWidget

from rrt_field.gui.language.language import Language
from rrt_field.gui.respondent.parts.keypad import Keypad
from rrt_field.gui.respondent.parts.look import Look
from rrt_field.gui.respondent.parts.text import Role, Text
from rrt_field.gui.respondent.parts.tile import Kind, Tile
from rrt_field.interview.machine import Interview
from rrt_field.techniques.base import Answer

Action = Callable[[], object]
Detour = Literal["language", "display", "saved", "stop", "pin"]


@dataclass(repr=False)
class Scratch:
    """What is in hand at one step of the interview. It outlives a new language or size, and never the step."""

    typed: str = ""
    picks: dict[int, int] = field(default_factory=dict)
    page: int = 0
    wants_sum: bool = False
    result: Answer | None = None  # Of the sum, where it is to be said aloud.
    unfit: bool = False
    covered: bool = False
    detour: Detour | None = None


@dataclass
class Screen:
    """`body` is read first. In landscape, `side` and the `actions` stand beside it. `asides` are the lesser ways on."""

    body: list[QWidget]
    side: Sequence[QWidget] = ()
    actions: Sequence[Tile] = ()
    asides: Sequence[Tile] = ()


@dataclass(frozen=True)
class Scene:
    """`run` does an action and then shows whatever screen follows from it. `touch` says that somebody is there."""

    interview: Interview
    scratch: Scratch
    say: Language
    look: Look
    run: Callable[[Action], None]
    touch: Action
    on_laptop: bool

    def text(self, phrase_id: str, role: Role = "body", **fields: object) -> Text:
        return Text(self.say(phrase_id, **fields), self.look, role)

    def tile(self, phrase_id: str, action: Action, kind: Kind = "plain", icon_name: str | None = None) -> Tile:
        return self.tile_saying(self.say(phrase_id), action, kind, icon_name)

    def tile_saying(self, text: str, action: Action, kind: Kind = "plain", icon_name: str | None = None) -> Tile:
        return Tile(text, self.look, partial(self.run, action), kind, icon_name=icon_name)

    def setting(self, **values: object) -> Action:
        """An action that changes only the scratch."""
        return partial(vars(self.scratch).update, values)

    def keypad(self, on_number: Callable[[Decimal], object], unit: str = "") -> Keypad:
        def keep(typed: str) -> None:
            self.scratch.typed = typed
            self.touch()

        keypad = Keypad(self.say, self.look, unit)
        keypad.show_typed(self.scratch.typed)
        keypad.changed.connect(keep)
        keypad.entered.connect(lambda number: self.run(partial(on_number, number)))
        return keypad
