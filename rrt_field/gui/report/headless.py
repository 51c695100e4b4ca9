"""Write a report where there may be no display."""

from pathlib import Path

from PySide6.QtWidgets import QApplication

from rrt_field.basics.files import write_atomically
from rrt_field.gui.report.pdf import report_pdf
from rrt_field.gui.widgets.theme import apply_theme
from rrt_field.reporting.report.blocks import Report


def write_report(report: Report, path: Path) -> None:
    if QApplication.instance() is None:
        apply_theme(QApplication(["rrt-field", "-platform", "offscreen"]))
    write_atomically(path, report_pdf(report))
