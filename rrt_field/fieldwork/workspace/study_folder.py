"""A study's folder, as it can be listed before any passphrase is typed."""

from dataclasses import dataclass
from pathlib import Path

from rrt_field.errors import StoreError
from rrt_field.storage.formats import HEADER_FILE
from rrt_field.storage.vault.header import Header, Kind, read_header

OFFICE_FOLDER = "office"
TABLET_FOLDER = "tablet"
LAPTOP = "This laptop"


@dataclass(frozen=True)
class StudyEntry:
    """An office, a tablet store, or both. `problem` says why one of them cannot be opened as it is."""

    folder: Path
    office_folder: Path
    tablet_folder: Path
    title: str | dict[str, str]
    interviewer: str
    demo: bool
    created: int
    has_office: bool
    has_tablet: bool
    problem: str | None

    @classmethod
    def at(cls, folder: Path) -> "StudyEntry":
        """From the study's folder, or from the folder of an office."""
        folder = folder.absolute()
        office = folder / OFFICE_FOLDER
        if folder.name == TABLET_FOLDER and (folder / HEADER_FILE).exists():
            return cls.at(folder.parent)
        if (folder / HEADER_FILE).exists() or (folder.name == OFFICE_FOLDER and not office.exists()):
            folder, office = folder.parent, folder
        stores: dict[Kind, Path] = {"office": office, "tablet": folder / TABLET_FOLDER}
        present = [kind for kind, path in stores.items() if path.exists()]
        headers: list[Header] = []
        problem = None if present else f"There is no office or tablet store at {folder}."
        for kind in present:
            try:
                headers.append(read_header(stores[kind], kind))
            except StoreError as error:
                problem = problem or str(error)
        return cls(
            folder=folder,
            office_folder=office,
            tablet_folder=stores["tablet"],
            title=next((header.title for header in headers if header.title), folder.name),
            interviewer=headers[-1].interviewer if headers else "",
            demo=any(header.demo for header in headers),
            created=min((header.created for header in headers), default=0),
            has_office="office" in present,
            has_tablet="tablet" in present,
            problem=problem,
        )
