"""Colours and sizes: what the respondent chose, and what the screen has room for."""

from dataclasses import dataclass

from rrt_field.gui.widgets.theme import DISCREET, STANDARD, SUNLIGHT, TOUCH, Palette

THEMES = {"standard": STANDARD, "sunlight": SUNLIGHT, "dim": DISCREET}
TEXT_SIZES = (100, 125, 150, 200)
BODY = 21
_COMPACT_BELOW = 600  # Such as 1280×800 at a display scale of 200%.
_NARROW_BELOW, _WIDE_FROM = 30, 44  # In letter heights.


@dataclass(frozen=True)
class Look:
    theme: str = "standard"
    percent: int = 100
    width: int = 1280
    height: int = 800
    moves: bool = True

    @property
    def palette(self) -> Palette:
        return THEMES[self.theme]

    @property
    def compact(self) -> bool:
        return min(self.width, self.height) < _COMPACT_BELOW

    @property
    def landscape(self) -> bool:
        return self.width > self.height

    @property
    def narrow(self) -> bool:
        return self.width < _NARROW_BELOW * self.text(BODY)

    @property
    def wide(self) -> bool:
        return self.width >= _WIDE_FROM * self.text(BODY)

    @property
    def main_height(self) -> int:
        """Of the main action, or of Yes and No, in any script."""
        return max(self.target(92), round(self.text(32) * 1.55) + self.space(16))

    @property
    def shape(self) -> tuple[bool, ...]:
        """While this stays the same, a page fits a new size without being built again."""
        return self.compact, self.landscape, self.narrow, self.wide

    def text(self, size: int) -> int:
        """Body text grows by the full percentage. Larger text gains as many pixels, and so stays the larger."""
        grown = size + min(size, BODY) * (self.percent - 100) / 100
        return max(12, round(grown * (0.68 if self.compact else 1)))

    def space(self, pixels: int) -> int:
        return pixels // 2 if self.compact else pixels

    def target(self, pixels: int) -> int:
        return max(TOUCH, self.space(pixels))
