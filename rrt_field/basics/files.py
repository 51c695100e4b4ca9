"""The one way that the app writes a file: privately, durably, and whole or not at all."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from rrt_field.errors import StoreError


@contextmanager
def atomic_path(target: Path) -> Iterator[Path]:
    """Yield a private scratch file that replaces `target` when the block ends without an error."""
    scratch = None
    try:
        handle, name = tempfile.mkstemp(dir=target.parent, prefix=".rrt-", suffix=".part")
        os.close(handle)
        scratch = Path(name)
        yield scratch
        with scratch.open("r+b") as written:  # Windows syncs only a handle that may write.
            os.fsync(written.fileno())
        scratch.replace(target)
        sync_folder(target.parent)
    except OSError as error:
        raise StoreError(f"Could not write {target}: {error.strerror or error}. Nothing was changed.") from error
    finally:
        if scratch is not None:
            with suppress(OSError):
                scratch.unlink(missing_ok=True)


def write_atomically(target: Path, content: bytes) -> None:
    with atomic_path(target) as scratch:
        scratch.write_bytes(content)


def sync_folder(folder: Path) -> None:
    """Make a rename durable. Windows and some USB file systems cannot sync a folder."""
    with suppress(OSError):
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)
