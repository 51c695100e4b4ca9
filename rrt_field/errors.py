"""Errors whose message is meant for the user. None may hold a draw or an answer."""

from collections.abc import Iterable
from dataclasses import dataclass


class RrtFieldError(Exception):
    """Bad input, or a file that cannot be used. The message names the cause and what to do."""


class SettingError(RrtFieldError):
    """One key of a study has an impossible value."""

    def __init__(self, key: str, message: str) -> None:
        super().__init__(message)
        self.key = key


@dataclass(frozen=True)
class StudyProblem:
    """One fault in a study. `question` counts from 0, and is None outside the questions."""

    key: str
    message: str
    question: int | None = None


class StudyError(RrtFieldError):
    """A study file that cannot be used, with every fault found in it."""

    def __init__(self, message: str, problems: Iterable[StudyProblem] = ()) -> None:
        super().__init__(message)
        self.problems = tuple(problems)


class TableError(RrtFieldError):
    """A table that cannot be read or written."""


class AnalysisError(RrtFieldError):
    """Data, a design or settings that cannot give the figure asked for."""


class StoreError(RrtFieldError):
    """An office, tablet store or file that cannot be opened or written."""


class WrongSecretError(StoreError):
    """A passphrase, PIN, kit code or recovery key that does not fit."""


class TransferError(RrtFieldError):
    """A kit or bundle that is refused."""


class CancelledError(Exception):
    """Raised by a progress callback to stop long work."""


def suggest(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known word, or else lists them."""
    from difflib import get_close_matches

    options = list(known)
    nearest = get_close_matches(word.strip().casefold(), options, n=1, cutoff=0.6)
    return f"Did you mean '{nearest[0]}'?" if nearest else f"Choose from: {', '.join(options)}."
