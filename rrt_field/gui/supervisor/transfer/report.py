"""What an import did, file by file."""

from PySide6.QtWidgets import QWidget

from rrt_field.basics.prose import counted
from rrt_field.fieldwork.transfer.bundles import BundleReport
from rrt_field.gui.widgets.layout import clear, column
from rrt_field.gui.widgets.panels import Notice
from rrt_field.gui.widgets.table import Column, DataTable


class ImportReport(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._notices = column()
        self._table: DataTable[BundleReport] = DataTable(
            [
                Column("File", lambda report: report.name),
                Column("Interviewer", lambda report: report.interviewer or ""),
                Column("New", lambda report: f"{report.new:,}", numeric=True),
                Column("Continued", lambda report: f"{report.updated:,}", numeric=True),
                Column("Known", lambda report: f"{report.known:,}", numeric=True),
                Column("In conflict", lambda report: f"{report.conflicts:,}", numeric=True),
                Column("New visits", lambda report: f"{report.visits:,}", numeric=True),
            ],
            name="Import report",
            fit_rows=True,
        )
        self.setLayout(column(self._notices, self._table))
        self.hide()

    def show_reports(self, reports: list[BundleReport]) -> None:
        taken = [report for report in reports if report.refused is None]
        refusals = [f"Refused: {report.name}. {report.refused}" for report in reports if report.refused is not None]
        remarks = [f"{report.name}: {note}" for report in taken for note in report.notes]
        summary = (
            f"Imported {len(taken):,} of {counted(len(reports), 'file')}: "
            f"{counted(sum(report.new for report in taken), 'new interview')}."
        )
        clear(self._notices)
        self._notices.addWidget(Notice(summary, "success" if taken and not refusals else "info"))
        self._notices.addWidget(Notice("\n".join(refusals), "error"))
        self._notices.addWidget(Notice("\n".join(remarks), "warning"))
        self._table.show_rows(taken)
        self._table.setVisible(bool(taken))
        self.show()
