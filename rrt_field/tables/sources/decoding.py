"""One pass over a text file's bytes: is it within the limits, and which encoding does it have?"""

import codecs
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import BinaryIO

import numpy as np

from rrt_field.basics.charsets import Guess, guess_code_page, marked_encoding
from rrt_field.errors import TableError
from rrt_field.tables.sources.limits import LONGEST_LINE, check_shape, too_large

_BYTES_AT_ONCE = 500_000
_EVIDENCE = 400_000
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x19]")


@dataclass(frozen=True)
class Decoding:
    encoding: str
    lines: int
    guessed: bool = False
    doubt: str | None = None


def choose_decoding(file: BinaryIO, name: str, stated: str | None, languages: Iterable[str]) -> Decoding:
    start = file.read(4096)
    encoding = stated or marked_encoding(start)
    if encoding is None and len(_CONTROL.findall(start.replace(b"\0\0", b""))) * 20 > len(start) + 100:
        raise TableError(f"{name} is not a table that can be read. Save it as CSV or xlsx.")
    lines, bad_line = _scan(file, name, encoding or "utf-8")
    if bad_line is None:
        return Decoding(encoding or "utf-8", lines)
    if encoding is not None or start.startswith(codecs.BOM_UTF8):
        raise TableError(
            f"{name}, row {bad_line}: this is not {encoding or 'utf-8'} text. "
            "Save the file again as UTF-8, or give its encoding with --encoding."
        )
    guess = guess_code_page(_lines_outside_ascii(file), languages)
    lines, _ = _scan(file, name, "latin-1")
    if guess.certain:
        return Decoding(guess.encoding, lines, guessed=True)
    if guess.encoding == "utf-8":
        return Decoding(
            "utf-8",
            lines,
            doubt=f"Row {bad_line} has a letter in another encoding than the rest, which is UTF-8. Type it again.",
        )
    return Decoding(guess.encoding, lines, guessed=True, doubt=f"Row {bad_line} is not UTF-8, and {doubt_about(guess)}")


def doubt_about(guess: Guess) -> str:
    could_be = f"could be {' or '.join((guess.encoding, *guess.rivals))}" if guess.rivals else "cannot be told"
    return (
        f"the file's encoding {could_be}. "
        f"Say which it is, as in --encoding {guess.encoding}, or save the file again as UTF-8."
    )


def _scan(file: BinaryIO, name: str, encoding: str) -> tuple[int, int | None]:
    """The number of lines, and the first one that does not decode."""
    file.seek(0)
    decoder = codecs.getincrementaldecoder(encoding)()
    lines = unended = 0
    while True:
        block = file.read(_BYTES_AT_ONCE)
        try:
            text = decoder.decode(block, final=not block)
        except UnicodeError as error:
            return lines, lines + _line_ends(block[: getattr(error, "start", 0)].decode("latin-1")) + 1
        if not block:
            return lines + 1, None
        ends = _line_ends(text)
        line_end = "\n" if "\n" in text else "\r"
        if unended + (text.index(line_end) if ends else len(text)) > LONGEST_LINE:
            raise too_large(name, f"a row may have {LONGEST_LINE // 10**6} MB, and row {lines + 1} has more")
        unended = len(text) - text.rindex(line_end) - 1 if ends else unended + len(text)
        lines += ends
        check_shape(name, lines - 1)


def _line_ends(text: str) -> int:
    signs = np.frombuffer(text.encode(errors="replace"), np.uint8)  # numpy counts faster than `str`.
    return int(np.count_nonzero(signs == ord("\n")) or np.count_nonzero(signs == ord("\r")))


def _lines_outside_ascii(file: BinaryIO) -> bytes:
    file.seek(0)
    found = bytearray()
    while len(found) < _EVIDENCE and (block := file.read(_EVIDENCE) + file.readline(_EVIDENCE)):
        if not block.isascii():
            found += b"\n".join(line for line in block.splitlines() if not line.isascii()) + b"\n"
    return bytes(found)
