"""One user of a folder at a time. The system drops the lock when its process dies, so none is ever stale."""

import os
import sys
from pathlib import Path
from typing import Self

from rrt_field.errors import StoreError

if sys.platform == "win32":
    import msvcrt

    def _take(handle: int) -> None:
        msvcrt.locking(handle, msvcrt.LK_NBLCK, 1)

else:
    import fcntl

    def _take(handle: int) -> None:
        fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)


class InUseError(StoreError):
    """Another window or command has the folder open."""


class FolderLock:
    def __init__(self, folder: Path) -> None:
        try:
            self._file = os.fdopen(os.open(folder / "lock", os.O_RDWR | os.O_CREAT, 0o600), "r+b", buffering=0)
        except OSError as error:
            raise StoreError(f"Could not open {folder}: {error.strerror}. Nothing was changed.") from error
        try:
            _take(self._file.fileno())
        except OSError as error:
            self.release()
            if isinstance(error, BlockingIOError | PermissionError):
                raise InUseError(
                    f"{folder} is open in another rrt-field window or command. Close that first."
                ) from None
            raise StoreError(f"Could not lock {folder}: {error.strerror}. Move it to a local disk.") from error

    def release(self) -> None:
        self._file.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.release()
