"""Getting data back: backups, lost offices and forgotten passphrases."""

import tempfile
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from rrt_field.errors import RrtFieldError
from rrt_field.fieldwork.entries import TABLET_FOLDER
from rrt_field.fieldwork.merging import BundleReport, bundles_at
from rrt_field.storage.archive import unpack_store
from rrt_field.storage.codes import printed_key
from rrt_field.storage.folders import scratch_folder
from rrt_field.storage.header import read_header
from rrt_field.storage.keys import OfficeKeys
from rrt_field.storage.office import Office
from rrt_field.storage.office_bundle import bundle_key, merge_bundle
from rrt_field.storage.parcel_file import BUNDLE, read_parcel
from rrt_field.storage.tablet import Tablet
from rrt_field.study.model import Study
from rrt_field.study.parse import parse_study


@dataclass(frozen=True, repr=False)
class TabletRecovery:
    """With `unlock_key` the interviewer sets a new passphrase on the tablet."""

    interviewer: str
    report: BundleReport
    unlock_key: str


def back_up(office: Office, target: Path) -> None:
    """One encrypted file, which the passphrase of this moment or the recovery key opens."""
    office.back_up(target)


def recover_tablet(office: Office, source: Path) -> TabletRecovery:
    """Import all that a tablet holds, from its rescue file or its store's folder."""
    if source.is_dir():
        return _recover(office, source / TABLET_FOLDER if (source / TABLET_FOLDER).is_dir() else source, source.name)
    with scratch_folder(Path(tempfile.gettempdir())) as folder:
        unpack_store(source, folder, "tablet")
        return _recover(office, folder, source.name)


def study_in_bundles(secret: bytes, paths: Iterable[Path]) -> Study | None:
    """A version of the study from the first bundle that this office's secret opens."""
    key_for = partial(bundle_key, OfficeKeys(secret))
    for file in (file for path in paths for file in bundles_at(path)):
        with suppress(RrtFieldError), read_parcel(file, BUNDLE, key_for) as bundle:
            sources = [source for batch in bundle.batches for source in batch.studies]
            return parse_study(sources[0])
    return None


def _recover(office: Office, folder: Path, name: str) -> TabletRecovery:
    secret = office.keys.tablet_secret(read_header(folder, "tablet").sealed_secret)
    with Tablet(folder, secret) as tablet, tablet.bundle(everything=True) as bundle:
        report = BundleReport.of(name, merge_bundle(office, bundle))
    return TabletRecovery(report.interviewer, report, printed_key(secret))
