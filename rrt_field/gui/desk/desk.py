"""What is open in the window: the data folder, one study in it, and that study's tablet store."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from rrt_field.fieldwork.workspace.data_folder import Workspace
from rrt_field.fieldwork.workspace.study_folder import StudyEntry
from rrt_field.gui.desk.preferences import preferred_language, remember_language
from rrt_field.gui.language.language import Language
from rrt_field.study.phrases import SHIPPED

if TYPE_CHECKING:
    from rrt_field.storage.tablet.tablet import Tablet


class Desk(QObject):
    """Holds the data folder's lock, so a second window on the same data is refused with a `StoreError`."""

    study_changed = Signal()
    tablet_changed = Signal()
    language_changed = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._lock = workspace.lock()
        self._language = preferred_language()
        self.workspace = workspace
        self.entry = self._newest_entry()
        self.tablet: Tablet | None = None

    @property
    def languages(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((*SHIPPED, *(self.tablet.study.phrases if self.tablet else ()))))

    @property
    def say(self) -> Language:
        """The interviewer's language. One that the study supplies is known only once the tablet is unlocked."""
        code = self._language if self._language in self.languages else "en"
        return Language(code, self.tablet.study if self.tablet else None)

    def speak(self, code: str) -> None:
        self._language = code
        remember_language(code)
        self.language_changed.emit()

    def move_to(self, workspace: Workspace) -> None:
        lock = workspace.lock()
        self._lock.release()
        self._lock, self.workspace = lock, workspace
        self.select(self._newest_entry())

    def select(self, entry: StudyEntry | None, tablet: Tablet | None = None) -> None:
        self._close_tablet()
        self.entry, self.tablet = entry, tablet
        self.study_changed.emit()

    def use_tablet(self, tablet: Tablet | None) -> None:
        """Unlock the selected study's interviews with this store, or lock them with None."""
        self._close_tablet()
        self.tablet = tablet
        self.tablet_changed.emit()

    def close(self) -> None:
        self._close_tablet()
        self._lock.release()

    def _close_tablet(self) -> None:
        if self.tablet is not None:
            self.tablet.close()
            self.tablet = None

    def _newest_entry(self) -> StudyEntry | None:
        newest = next(iter(self.workspace.entries()), None)
        return newest if newest is not None and newest.problem is None else None
