"""The supervisor's page for the report and for exports."""

from PySide6.QtWidgets import QWidget

from rrt_field.gui.supervisor.export.data_card import DataCard
from rrt_field.gui.supervisor.export.report_card import ReportCard
from rrt_field.gui.supervisor.office.session import OfficeSession
from rrt_field.gui.widgets.layout import STRETCH, Scrolling, SideBySide, column
from rrt_field.gui.widgets.text import Label


class ExportPage(QWidget):
    def __init__(self, session: OfficeSession) -> None:
        super().__init__()
        self._cards = ReportCard(session), DataCard(session)
        page = column(Label("Export", "title"), SideBySide(*self._cards, shares=(2, 3)), STRETCH, margin=24, spacing=16)
        self.setLayout(column(Scrolling(page)))
        self.refresh()

    def refresh(self) -> None:
        for card in self._cards:
            card.refresh()
