"""The office's answers, on the estimates page."""

from rrt_field.gui.supervisor.office.session import OfficeSession
from rrt_field.gui.supervisor.results.page import EstimatesPage


class OfficeEstimates(EstimatesPage):
    def __init__(self, session: OfficeSession) -> None:
        super().__init__()
        self._session = session

    def refresh(self) -> None:
        snapshot = self._session.snapshot
        self.show_responses(snapshot.study, snapshot.table, snapshot.notes, snapshot.walk_ups)
