"""Tables, paragraphs and progress for commands."""

import sys
import textwrap
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import click

from rrt_field.basics.progress import Progress

_WIDTH = 100
_TICKS = 100


def aligned(rows: Sequence[Sequence[str]]) -> str:
    """Names in the first column, and figures in the others."""
    first, *others = (max(map(len, column)) for column in zip(*rows, strict=True))
    lines = ("  ".join([row[0].ljust(first), *map(str.rjust, row[1:], others)]) for row in rows)
    return "\n".join(line.rstrip() for line in lines)


def paragraph(text: str) -> str:
    return textwrap.fill(text, _WIDTH)


@contextmanager
def progress_bar(label: str) -> Iterator[Progress]:
    """On standard error, and only if that is a terminal."""
    with click.progressbar(length=_TICKS, label=label, file=sys.stderr, hidden=not sys.stderr.isatty()) as bar:

        def report(done: int, total: int) -> None:
            if ticks := _TICKS * done // max(total, 1) - bar.pos:
                bar.update(ticks)

        yield report
