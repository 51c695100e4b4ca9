"""How long work tells its caller how far it has come."""

from collections.abc import Callable

Progress = Callable[[int, int], None]
"""Called with (done, total). It may raise `CancelledError` to stop the work."""


def no_progress(done: int, total: int) -> None:
    """For callers that do not watch."""
