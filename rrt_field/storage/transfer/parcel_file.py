"""The file form of kits and bundles: an open cover, then frames that are encrypted and authenticated in order."""

import os
import struct
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import BinaryIO, TypeVar

import msgspec
from nacl import bindings as sodium
from nacl.exceptions import CryptoError

from rrt_field.basics.files import atomic_path
from rrt_field.basics.progress import Progress, no_progress
from rrt_field.errors import TransferError
from rrt_field.storage import formats
from rrt_field.storage.keys.derivation import Id, WrappedKey, derive
from rrt_field.storage.transfer.contents import Batch, Heading, Parcel

_START = struct.Struct(">8sHH")
_LENGTH = struct.Struct(">I")
_FINAL = sodium.crypto_secretstream_xchacha20poly1305_TAG_FINAL
_STREAM_HEADER = sodium.crypto_secretstream_xchacha20poly1305_HEADERBYTES
_Content = TypeVar("_Content")


@dataclass(frozen=True)
class ParcelKind:
    noun: str
    magic: bytes
    largest: int


KIT = ParcelKind("kit", b"RRTKIT\r\n", formats.LARGEST_KIT)
BUNDLE = ParcelKind("bundle", b"RRTBDL\r\n", formats.LARGEST_BUNDLE)


class Cover(msgspec.Struct, frozen=True, omit_defaults=True):
    """Says which key opens the rest. On a kit it also holds that key, under the kit code."""

    office_id: Id
    kit_id: Id
    key: WrappedKey | None = None


def write_parcel(target: Path, kind: ParcelKind, parcel: Parcel, key: bytes, wrapped: WrappedKey | None = None) -> None:
    cover = msgspec.msgpack.encode(Cover(parcel.office_id, parcel.kit_id, wrapped))
    outside = _START.pack(kind.magic, formats.TRANSFER_FORMAT, len(cover)) + cover
    state = sodium.crypto_secretstream_xchacha20poly1305_state()
    with atomic_path(target) as scratch, scratch.open("wb") as file:
        file.write(outside + sodium.crypto_secretstream_xchacha20poly1305_init_push(state, derive(key, kind.noun)))
        for content in chain(map(msgspec.msgpack.encode, chain([parcel.heading], parcel.batches)), [b""]):
            frame = sodium.crypto_secretstream_xchacha20poly1305_push(state, content, outside, 0 if content else _FINAL)
            file.write(_LENGTH.pack(len(frame)) + frame)
            if len(frame) > formats.LARGEST_FRAME or file.tell() > kind.largest:
                raise TransferError(f"{target.name} would be too large for a {kind.noun}. Nothing was written.")


def read_cover(path: Path, kind: ParcelKind) -> Cover:
    with _reader(path, kind, no_progress) as reader:
        return reader.cover


def is_parcel_for(path: Path, kind: ParcelKind, kit_id: bytes) -> bool:
    try:
        return read_cover(path, kind).kit_id == kit_id
    except TransferError:
        return False


@contextmanager
def read_parcel(
    path: Path, kind: ParcelKind, key_for: Callable[[Cover], bytes], progress: Progress = no_progress
) -> Iterator[Parcel]:
    """Holds one frame in memory at a time. Keep nothing from it until its batches have run out."""
    with _reader(path, kind, progress) as reader:
        frames = reader.frames(derive(key_for(reader.cover), kind.noun))
        heading = reader.decode(next(frames, b""), Heading)
        batches = (reader.decode(frame, Batch) for frame in frames)
        yield Parcel(reader.cover.office_id, reader.cover.kit_id, heading, batches)


@contextmanager
def _reader(path: Path, kind: ParcelKind, progress: Progress) -> Iterator["_Reader"]:
    try:
        if not path.is_file():
            raise TransferError(f"There is no file {path}.")
        with path.open("rb") as file:
            yield _Reader(file, path.name, kind, progress)
    except OSError as error:
        raise TransferError(f"Could not read {path}: {error.strerror}.") from error


class _Reader:
    def __init__(self, file: BinaryIO, name: str, kind: ParcelKind, progress: Progress) -> None:
        self._file, self._name, self._progress = file, name, progress
        self._size = os.fstat(file.fileno()).st_size
        if self._size > kind.largest:
            raise TransferError(f"{name} is over {kind.largest // 10**6:,} MB, the limit for a {kind.noun}.")
        start = self._read(_START.size)
        magic, version, cover_size = _START.unpack(start)
        if magic != kind.magic:
            other = {KIT.magic: ": it is a kit, for a tablet", BUNDLE.magic: ": it is a bundle, for the office"}
            raise TransferError(f"{name} is not a {kind.noun}{other.get(magic, '')}.")
        formats.refuse_newer(name, version, formats.TRANSFER_FORMAT, TransferError)
        cover = self._read(cover_size)
        self._outside = start + cover
        self.cover = self.decode(cover, Cover)

    def frames(self, key: bytes) -> Iterator[bytes]:
        state = sodium.crypto_secretstream_xchacha20poly1305_state()
        sodium.crypto_secretstream_xchacha20poly1305_init_pull(state, self._read(_STREAM_HEADER), key)
        while True:
            (length,) = _LENGTH.unpack(self._read(_LENGTH.size))
            if length > formats.LARGEST_FRAME:
                raise self._damaged()
            try:
                content, tag = sodium.crypto_secretstream_xchacha20poly1305_pull(
                    state, self._read(length), self._outside
                )
            except CryptoError:
                raise self._damaged() from None
            if tag == _FINAL:
                break
            yield content
            self._progress(self._file.tell(), self._size)
        if self._file.read(1):
            raise self._damaged()

    def decode(self, content: bytes, kind: type[_Content]) -> _Content:
        try:
            return msgspec.msgpack.decode(content, type=kind)
        except (msgspec.DecodeError, UnicodeError, RecursionError):
            raise self._damaged() from None

    def _read(self, size: int) -> bytes:
        content = self._file.read(size)
        if len(content) < size:
            raise TransferError(f"{self._name} is cut short. Copy it again, and eject the stick before pulling it out.")
        return content

    def _damaged(self) -> TransferError:
        return TransferError(f"{self._name} is damaged or has been altered. Write it again where it came from.")
