"""A store as one file, still encrypted: an office's backup, or a locked tablet's rescue file."""

import shutil
import zipfile
from pathlib import Path

from rrt_field.basics.files import atomic_path
from rrt_field.errors import StoreError
from rrt_field.storage.formats import DATABASE_FILE, HEADER_FILE, JOURNAL_FILE
from rrt_field.storage.vault.header import NOUNS, Kind, read_header
from rrt_field.storage.vault.lock import FolderLock

# After a crash the database is whole only together with its journal.
_MEMBERS = (HEADER_FILE, DATABASE_FILE, JOURNAL_FILE)


def write_rescue_file(tablet_folder: Path, target: Path) -> None:
    """Needs no passphrase, since only the office can open the result."""
    read_header(tablet_folder, "tablet")
    with FolderLock(tablet_folder):
        pack_store(tablet_folder, target)


def pack_store(folder: Path, target: Path) -> None:
    if target.absolute().parent == folder.absolute():
        raise StoreError(f"Choose a place outside {folder}, best of all on another disk.")
    with atomic_path(target) as scratch, zipfile.ZipFile(scratch, "w", strict_timestamps=False) as archive:
        for name in _MEMBERS:
            if name != JOURNAL_FILE or (folder / name).exists():
                archive.write(folder / name, name)


def unpack_store(source: Path, folder: Path, kind: Kind) -> None:
    """Fill the empty `folder`. Nothing in the file is compressed, so it cannot grow on the way."""
    damaged = StoreError(f"{source.name} is damaged, or is not a copy of any {NOUNS[kind]}.")
    try:
        with zipfile.ZipFile(source) as archive:
            for member in map(archive.getinfo, set(_MEMBERS) & set(archive.namelist())):
                if member.compress_type != zipfile.ZIP_STORED:
                    raise damaged
                with archive.open(member) as packed, atomic_path(folder / member.filename) as scratch:  # noqa: SIM117
                    with scratch.open("wb") as file:
                        shutil.copyfileobj(packed, file)
    except OSError as error:
        raise StoreError(f"Could not read {source}: {error.strerror}.") from error
    except (zipfile.BadZipFile, EOFError, RuntimeError, ValueError):
        raise damaged from None
    try:
        read_header(folder, kind)
    except StoreError as error:
        if not (folder / HEADER_FILE).exists():
            raise damaged from None
        raise StoreError(str(error).replace(str(folder), source.name)) from None
