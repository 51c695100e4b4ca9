"""The one setting that is kept outside the stores: the interviewer's language."""

from contextlib import suppress

from PySide6.QtCore import QLocale

from rrt_field.basics.files import write_atomically
from rrt_field.basics.paths import data_folder
from rrt_field.errors import StoreError
from rrt_field.gui.language.language import Language
from rrt_field.study.phrases import SHIPPED

_FILE = "language.txt"


def preferred_language() -> str:
    try:
        return (data_folder() / _FILE).read_text(encoding="ascii").strip()
    except (OSError, UnicodeError):
        return QLocale.system().name().partition("_")[0]


def interviewer_language() -> Language:
    code = preferred_language()
    return Language(code if code in SHIPPED else "en")


def remember_language(code: str) -> None:
    with suppress(StoreError):  # A full disk must not keep anybody from switching language.
        write_atomically(data_folder() / _FILE, code.encode("ascii"))
