"""Colours and sizes: what the respondent chose, and what the screen has room for."""

from dataclasses import dataclass

from rrt_field.gui.widgets.theme import DISCREET, STANDARD, SUNLIGHT, TOUCH, Palette

THEMES = {"standard": STANDARD, "sunlight": SUNLIGHT, "dim": DISCREET}
TEXT_SIZES = (100, 125, 150, 200)
BODY = 21
_COMPACT_BELOW = 600  # Such as 1280×800 at a display scale of 200%.
_NARROW_BELOW = 30  # In letter heights.


@dataclass(frozen=True)
class Look:
    theme: str = "standard"
    percent: int = 100
    width: int = 1280
    height: int = 800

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
    def shape(self) -> tuple[bool, bool, bool]:
        """While this stays the same, a page fits a new size without being built again."""
        return self.compact, self.landscape, self.narrow

    def text(self, size: int) -> int:
        """Body text grows by the full percentage. Larger text gains as many pixels, and so stays the larger."""
        grown = size + min(size, BODY) * (self.percent - 100) / 100
        return max(12, round(grown * (0.68 if self.compact else 1)))

    def space(self, pixels: int) -> int:
        return pixels // 2 if self.compact else pixels

    def target(self, pixels: int) -> int:
        return max(TOUCH, self.space(pixels))
