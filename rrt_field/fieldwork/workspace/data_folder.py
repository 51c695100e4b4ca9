"""The app's data folder: a folder for each study, with its office, its tablet store or both.

The first screen lists it, so what makes a store is imported only when that is asked for.
"""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from rrt_field.basics.paths import data_folder
from rrt_field.basics.progress import Progress, no_progress
from rrt_field.errors import StoreError
from rrt_field.fieldwork.workspace.study_folder import LAPTOP, StudyEntry
from rrt_field.storage.clock import SYSTEM_CLOCK, Clock
from rrt_field.storage.keys.derivation import SLIGHT, STRONG, Effort
from rrt_field.storage.vault.folders import make_folder
from rrt_field.storage.vault.header import read_header
from rrt_field.storage.vault.lock import FolderLock

if TYPE_CHECKING:
    from rrt_field.fieldwork.transfer.bundles import BundleReport
    from rrt_field.fieldwork.workspace.creating import Founder
    from rrt_field.storage.office.office import Office
    from rrt_field.storage.tablet.tablet import Tablet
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
        """Newest first."""
        try:
            folders = [path for path in self.folder.iterdir() if path.is_dir() and not path.name.startswith(".")]
            entries = [entry for entry in map(StudyEntry.at, folders) if entry.has_office or entry.has_tablet]
        except FileNotFoundError:
            return []
        except OSError as error:
            raise StoreError(f"Could not read {self.folder}: {error.strerror}. Nothing was changed.") from error
        return sorted(entries, key=lambda entry: (entry.created, entry.folder.name), reverse=True)

    def entry_for_kit(self, kit: Path) -> StudyEntry | None:
        """The tablet store that this kit refreshes, if there is one."""
        from rrt_field.storage.transfer.parcel_file import KIT, read_cover

        kit_id = read_cover(kit, KIT).kit_id
        usable = (entry for entry in self.entries() if entry.has_tablet and not entry.problem)
        return next((entry for entry in usable if read_header(entry.tablet_folder, "tablet").kit_id == kit_id), None)

    def create_office(
        self, study: "Study", passphrase: str, pin: str, *, interviewer: str = LAPTOP
    ) -> "tuple[Office, Tablet]":
        """The office and this laptop's own tablet store, under one passphrase."""
        return self._founder(passphrase, pin).office(study, interviewer)

    def create_tablet(self, kit: Path, kit_code: str, passphrase: str, pin: str) -> "Tablet":
        return self._founder(passphrase, pin).tablet(kit, kit_code)

    def restore_office(
        self, backup: Path, secret: str, pin: str, *, new_passphrase: str | None = None
    ) -> "tuple[Office, Tablet]":
        """Always into a new folder. `secret` is the backup's passphrase, or with `new_passphrase` the recovery key."""
        return self._founder(new_passphrase or secret, pin).restored(backup, secret if new_passphrase else None)

    def rebuild_office(
        self, recovery_key: str, bundles: Sequence[Path], passphrase: str, pin: str, *, progress: Progress = no_progress
    ) -> "tuple[Office, Tablet, list[BundleReport]]":
        """Make a lost office again. Reviews, paper answers and cases that no tablet had are not in any bundle."""
        return self._founder(passphrase, pin).rebuilt(recovery_key, bundles, progress)

    def _founder(self, passphrase: str, pin: str) -> "Founder":
        from rrt_field.fieldwork.workspace.creating import Founder

        return Founder(self.folder, passphrase, pin, self.demo, self._effort, self._clock)
