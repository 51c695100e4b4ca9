"""Sheets of a PDF, measured in tenths of a millimetre."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QMarginsF, QRectF
from PySide6.QtGui import QPageLayout, QPageSize, QPainter, QPdfWriter

from rrt_field.basics.files import write_atomically
from rrt_field.gui.widgets.lettering import Lettering
from rrt_field.gui.widgets.memory_file import MemoryFile

INK, GREY = "#000000", "#555555"
_FOOTER = 90


class Sheets:
    def __init__(self, writer: QPdfWriter, painter: QPainter) -> None:
        self.painter = painter
        self.area = QRectF(0, 0, writer.width(), writer.height() - _FOOTER)
        self._writer = writer

    def turn(self, footer: str) -> None:
        self._writer.newPage()
        self.write(footer, QRectF(0, self.area.bottom(), self.area.width(), _FOOTER), 30, colour=GREY)

    def write(self, text: str, box: QRectF, size: int, *, bold: bool = False, colour: str = INK) -> None:
        """Centred in the box, and smaller than `size` if it must be."""
        while (lettering := Lettering(text, size, bold=bold)).height_for(int(box.width())) > box.height() and size > 12:
            size = size * 9 // 10
        lettering.paint(self.painter, box, colour)

    def boxes(self, columns: int, rows: int) -> Iterator[QRectF]:
        width, height = self.area.width() / columns, self.area.height() / rows
        for row in range(rows):
            for column in range(columns):
                yield QRectF(column * width, row * height, width, height)

    def cover(self, title: str, mark: str, subtitle: str, paragraphs: list[str]) -> None:
        width = self.area.width()
        self.write(title, QRectF(0, 150, width, 260), 100, bold=True)
        self.write(subtitle, QRectF(100, 410, width - 200, 200), 56)
        label = QRectF(width / 6, 680, width * 2 / 3, 220)
        self.painter.drawRoundedRect(label, 30, 30)
        self.write(mark, label.adjusted(30, 0, -30, 0), 90, bold=True)
        top = 1020.0
        for paragraph in paragraphs:
            lettering = Lettering(paragraph, 46, centred=False)
            box = QRectF(150, top, width - 300, lettering.height_for(int(width - 300)))
            lettering.paint(self.painter, box, INK)
            top = box.bottom() + 50


@contextmanager
def pdf_sheets(target: Path, title: str, paper: QPageSize.PageSizeId) -> Iterator[Sheets]:
    file = MemoryFile()
    writer = QPdfWriter(file)
    writer.setResolution(254)
    writer.setPageSize(QPageSize(paper))
    writer.setPageMargins(QMarginsF(12, 12, 12, 8), QPageLayout.Unit.Millimeter)
    writer.setTitle(title)
    writer.setCreator("rrt-field")
    with QPainter(writer) as painter:
        yield Sheets(writer, painter)
    write_atomically(target, file.content())
