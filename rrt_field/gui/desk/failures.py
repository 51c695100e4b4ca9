"""Say why an action failed, under a heading in the interviewer's language."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from rrt_field.errors import RrtFieldError
from rrt_field.gui.language.language import Language
from rrt_field.gui.widgets.dialogs import tell


def attempt(parent: QWidget, say: Language, action: Callable[[], object]) -> None:
    """The screen stays as it is, so that the action can be tried again."""
    try:
        action()
    except RrtFieldError as error:
        tell(parent, say("window.failed"), str(error), close=say("window.close"))
