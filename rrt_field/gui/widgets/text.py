"""The one way to show text. Qt guesses at HTML and shortcuts, and users' text must stay text."""

from html import escape
from typing import Literal

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

Role = Literal["body", "display", "title", "heading", "lead", "strong", "muted", "caption", "error", "code"]


class Label(QLabel):
    def __init__(self, text: str = "", role: Role = "body", *, wrap: bool = True, centred: bool = False) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setProperty("role", role)
        self.setWordWrap(wrap)
        if centred:
            self.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.setText(text)


def tooltip_text(text: str) -> str:
    """A tooltip is always read as HTML if it looks like it."""
    return f"<p style='white-space:pre-wrap'>{escape(text)}</p>" if text else ""


def button_text(text: str) -> str:
    """For buttons, tabs and menus, where a lone & would vanish."""
    return text.replace("&", "&&")
