"""The small open file beside each database: what can be known of a store before its passphrase is typed."""

from pathlib import Path
from typing import Literal

import msgspec

from rrt_field.basics.files import write_atomically
from rrt_field.errors import StoreError
from rrt_field.storage.formats import HEADER_FILE, LARGEST_HEADER, STORE_FORMAT, refuse_newer
from rrt_field.storage.keys.derivation import Id, WrappedKey

Kind = Literal["office", "tablet"]
NOUNS: dict[Kind, str] = {"office": "office", "tablet": "tablet store"}


class UnreadableHeaderError(StoreError):
    """The header is missing or damaged. The printed key can still open the database."""


class _Format(msgspec.Struct):
    format: int


class Header(msgspec.Struct, frozen=True, kw_only=True):
    format: int = STORE_FORMAT
    kind: Kind
    title: str | dict[str, str] = ""
    demo: bool
    created: int
    office_id: Id
    check: bytes
    secret: WrappedKey
    interviewer: str = ""
    kit_id: bytes = b""
    sealed_secret: bytes = b""  # A tablet's secret, for the office to open when the passphrase is forgotten.

    def unlock(self, passphrase: str) -> bytes:
        """The store's own secret."""
        return self.secret.unwrap(passphrase, f"That is not the passphrase of this {NOUNS[self.kind]}.")


def read_header(folder: Path, kind: Kind) -> Header:
    path = folder / HEADER_FILE
    try:
        with path.open("rb") as file:
            content = file.read(LARGEST_HEADER)
        refuse_newer(folder, msgspec.json.decode(content, type=_Format).format, STORE_FORMAT)
        header = msgspec.json.decode(content, type=Header)
    except (FileNotFoundError, NotADirectoryError):
        raise UnreadableHeaderError(
            f"There is no {NOUNS[kind]} at {folder}. If it is on a card or a stick, put that in. Nothing was changed."
        ) from None
    except OSError as error:
        raise StoreError(f"Could not read {path}: {error.strerror}. Nothing was changed.") from error
    except (msgspec.DecodeError, UnicodeError, RecursionError):
        raise UnreadableHeaderError(
            f"{path} is damaged. Nothing was changed. Use the recovery key, or restore a backup."
        ) from None
    if header.kind != kind:
        raise StoreError(f"{folder} holds no {NOUNS[kind]}: it is the study's {NOUNS[header.kind]}.")
    return header


def write_header(folder: Path, header: Header) -> None:
    write_atomically(folder / HEADER_FILE, msgspec.json.format(msgspec.json.encode(header)) + b"\n")
