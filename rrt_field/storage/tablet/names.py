"""Household members' names. They have a file of their own, which no bundle or rescue file takes along."""

from pathlib import Path

from msgspec import msgpack
from nacl.exceptions import CryptoError
from nacl.secret import SecretBox

from rrt_field.basics.files import write_atomically
from rrt_field.errors import StoreError
from rrt_field.storage.formats import NAMES_FILE
from rrt_field.storage.keys.derivation import derive

Names = dict[bytes, str]
"""By the member's id."""


class NameFile:
    """Nothing depends on a name, so without the file the members are still known by their place and age."""

    def __init__(self, folder: Path, secret: bytes) -> None:
        self._path, self._box = folder / NAMES_FILE, SecretBox(derive(secret, "names"))

    def read(self) -> Names:
        try:
            return msgpack.decode(self._box.decrypt(self._path.read_bytes()), type=Names)
        except (FileNotFoundError, CryptoError):
            return {}
        except OSError as error:
            raise StoreError(f"Could not read {self._path}: {error.strerror}. Nothing was changed.") from error

    def write(self, names: Names) -> None:
        write_atomically(self._path, bytes(self._box.encrypt(msgpack.encode(names))))
