"""The app's data folder: a folder for each study, with its office, its tablet store or both."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from rrt_field.errors import StoreError, TransferError
from rrt_field.fieldwork.entries import OFFICE_FOLDER, TABLET_FOLDER, StudyEntry
from rrt_field.fieldwork.keys import study_in_bundles
from rrt_field.fieldwork.laptop import LAPTOP, add_laptop_tablet, open_laptop_tablet
from rrt_field.fieldwork.merging import BundleReport, import_bundles
from rrt_field.paths import data_folder
from rrt_field.progress import Progress, no_progress
from rrt_field.storage.archive import unpack_store
from rrt_field.storage.clock import SYSTEM_CLOCK, Clock
from rrt_field.storage.codes import typed_key
from rrt_field.storage.file_names import file_stem, unused_path
from rrt_field.storage.folders import make_folder, new_folder
from rrt_field.storage.header import read_header
from rrt_field.storage.keys import SLIGHT, STRONG, Effort
from rrt_field.storage.lock import FolderLock
from rrt_field.storage.office import Office
from rrt_field.storage.parcel_file import KIT, read_cover
from rrt_field.storage.tablet import Tablet, open_first_kit
from rrt_field.study.model import Study


class Workspace:
    def __init__(
        self,
        folder: Path | None = None,
        *,
        demo: bool = False,
        effort: Effort | None = None,
        clock: Clock = SYSTEM_CLOCK,
    ) -> None:
        self.folder = (folder or data_folder()) / ("demo" if demo else "studies")
        self.demo = demo
        self._effort = effort or (SLIGHT if demo else STRONG)
        self._clock = clock

    def lock(self) -> FolderLock:
        """Keeps a second window out for as long as it is held."""
        make_folder(self.folder)
        return FolderLock(self.folder)

    def entries(self) -> list[StudyEntry]:
        try:
            folders = [path for path in self.folder.iterdir() if path.is_dir() and not path.name.startswith(".")]
            entries = [entry for entry in map(StudyEntry.at, folders) if entry.has_office or entry.has_tablet]
        except FileNotFoundError:
            return []
        except OSError as error:
            raise StoreError(f"Could not read {self.folder}: {error.strerror}. Nothing was changed.") from error
        return sorted(entries, key=lambda entry: (entry.created, entry.folder.name), reverse=True)

    def create_office(
        self, study: Study, passphrase: str, pin: str, *, interviewer: str = LAPTOP
    ) -> tuple[Office, Tablet]:
        folder = self._unused(study.id)
        with new_folder(folder) as scratch, self._new_office(scratch, study, passphrase) as office:
            add_laptop_tablet(office, passphrase, pin, interviewer).close()
        return self._open_both(folder, office)

    def create_tablet(self, kit: Path, kit_code: str, passphrase: str, pin: str) -> Tablet:
        with open_first_kit(kit, kit_code) as (parcel, key):
            folder = self._unused(parcel.heading.interviewer) / TABLET_FOLDER
            with _removed_if_empty(folder.parent):
                return Tablet.create(folder, parcel, key, passphrase, pin, effort=self._effort, clock=self._clock)

    def entry_for_kit(self, kit: Path) -> StudyEntry | None:
        kit_id = read_cover(kit, KIT).kit_id
        usable = (entry for entry in self.entries() if entry.has_tablet and not entry.problem)
        return next((entry for entry in usable if read_header(entry.tablet_folder, "tablet").kit_id == kit_id), None)

    def restore_office(
        self, backup: Path, secret: str, pin: str, *, new_passphrase: str | None = None
    ) -> tuple[Office, Tablet]:
        """Always into a new folder. `secret` is the backup's passphrase, or with `new_passphrase` the recovery key."""
        folder = self._unused(backup.stem)
        with new_folder(folder) as scratch:
            place = scratch / OFFICE_FOLDER
            make_folder(place)
            unpack_store(backup, place, "office")
            with (
                Office.recover(place, secret, new_passphrase)
                if new_passphrase
                else Office.open(place, secret) as office
            ):
                office.database.check_whole()
                add_laptop_tablet(office, new_passphrase or secret, pin).close()
        return self._open_both(folder, office)

    def rebuild_office(
        self, recovery_key: str, bundles: Sequence[Path], passphrase: str, pin: str, *, progress: Progress = no_progress
    ) -> tuple[Office, Tablet, list[BundleReport]]:
        """Make a lost office again. Reviews, paper answers and cases that no tablet had are not in any bundle."""
        secret = typed_key(recovery_key, Office.key_name)
        study = study_in_bundles(secret, bundles)
        if study is None:
            raise TransferError("None of these files is a whole bundle of the office that this recovery key is for.")
        folder = self._unused(study.id)
        with new_folder(folder) as scratch, self._new_office(scratch, study, passphrase, secret) as office:
            reports = import_bundles(office, bundles, progress=progress)
            add_laptop_tablet(office, passphrase, pin).close()
        return *self._open_both(folder, office), reports

    def _unused(self, name: str) -> Path:
        return unused_path(self.folder, file_stem("study", name))

    def _new_office(self, folder: Path, study: Study, passphrase: str, secret: bytes | None = None) -> Office:
        place = folder / OFFICE_FOLDER
        return Office.create(
            place, study, passphrase, secret=secret, demo=self.demo, effort=self._effort, clock=self._clock
        )

    def _open_both(self, folder: Path, made: Office) -> tuple[Office, Tablet]:
        office = Office(folder / OFFICE_FOLDER, typed_key(made.recovery_key, Office.key_name), self._clock)
        with office.closed_on_failure():
            return office, open_laptop_tablet(office)


@contextmanager
def _removed_if_empty(folder: Path) -> Iterator[None]:
    try:
        yield
    finally:
        with suppress(OSError):
            folder.rmdir()
