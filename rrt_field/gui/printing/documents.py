"""The booklet and the deck as PDF files. Each is shuffled afresh."""

from collections import Counter
from dataclasses import dataclass
from decimal import Decimal
from math import ceil
from pathlib import Path

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPageSize, QPen

from rrt_field.basics.progress import Progress, no_progress
from rrt_field.gui.language.language import Language
from rrt_field.gui.language.wording import amounts_sentence, face_text, plain_sentence, print_mark, topic
from rrt_field.gui.printing.contents import COLUMNS, ROWS, booklet_pages, deck_faces
from rrt_field.gui.printing.sheets import GREY, INK, Sheets, pdf_sheets
from rrt_field.gui.widgets.lettering import Lettering
from rrt_field.study.model import Question
from rrt_field.techniques.decks import Face, Instruction

_CARD_COLUMNS, _CARD_ROWS = 3, 5
CARDS_A_PAGE = _CARD_COLUMNS * _CARD_ROWS


@dataclass(frozen=True)
class Printing:
    question: Question
    say: Language
    paper: QPageSize.PageSizeId = QPageSize.PageSizeId.A4

    def booklet(self, target: Path, progress: Progress = no_progress) -> None:
        question, say = self.question, self.say
        pages = booklet_pages(question.technique)
        copies = Counter(amount for page in pages for amount in page if amount is not None)
        fair = "print.booklet_fair" if len(set(copies.values())) == 1 else "print.booklet_weighted"
        with pdf_sheets(target, say("print.booklet"), self.paper) as sheets:
            amounts = amounts_sentence(question, say, "print.amounts", "print.listed")
            about = [say("paper.booklet"), say("paper.first_counts"), amounts, say(fair)]
            sheets.cover(
                say("print.booklet"), print_mark(question), topic(question, say), [*about, say("print.keep_whole")]
            )
            for number, page in enumerate(pages, 1):
                progress(number - 1, len(pages))
                sheets.turn(self._footer(number, len(pages), question.unit(say.code)))
                for box, amount in zip(sheets.boxes(COLUMNS, ROWS), page, strict=True):
                    self._box(sheets, box, amount)

    def deck(self, target: Path, progress: Progress = no_progress) -> None:
        question, say = self.question, self.say
        decks = deck_faces(question.technique)
        about = [say("paper.deck" if len(decks) == 1 else "paper.two_decks"), say("paper.first_counts")]
        if not question.technique.decks:
            about.append(amounts_sentence(question, say, "print.amounts", "print.listed"))
        titles = [""] if len(decks) == 1 else [f"{say('card.multipliers')}. ", f"{say('card.addends')}. "]
        about += [title + say("print.count", count=len(cards)) for title, cards in zip(titles, decks, strict=True)]
        pages = [
            (deck, cards[page * CARDS_A_PAGE : (page + 1) * CARDS_A_PAGE])
            for deck, cards in enumerate(decks)
            for page in range(ceil(len(cards) / CARDS_A_PAGE))
        ]
        with pdf_sheets(target, say("print.deck"), self.paper) as sheets:
            sheets.cover(say("print.deck"), print_mark(question), topic(question, say), [*about, say("print.cut")])
            for number, (deck, faces) in enumerate(pages, 1):
                progress(number - 1, len(pages))
                sheets.turn(self._footer(number, len(pages)))
                for box, face in zip(sheets.boxes(_CARD_COLUMNS, _CARD_ROWS), faces, strict=False):
                    self._card(sheets, box, face, deck)

    def _footer(self, number: int, count: int, unit: str = "") -> str:
        place = f"{self.say.number(number)}/{self.say.number(count)}"
        return "  ·  ".join(filter(None, (print_mark(self.question), unit, place)))

    def _box(self, sheets: Sheets, box: QRectF, amount: Decimal | None) -> None:
        sheets.painter.setPen(QPen(QColor(GREY), 1))
        sheets.painter.drawRect(box)
        text = self.say("print.again") if amount is None else self.say.number(amount)
        Lettering(text, 42).paint(sheets.painter, box.adjusted(8, 0, -8, 0), GREY if amount is None else INK)

    def _card(self, sheets: Sheets, box: QRectF, face: Face, deck: int) -> None:
        question, say = self.question, self.say
        sheets.painter.setPen(QPen(QColor(GREY), 2, Qt.PenStyle.DashLine))
        sheets.painter.drawRect(box)
        text, size = face_text(question, face, deck, say), 56 if question.technique.decks else 80
        if "text_negated" in question.technique.sentences:
            text += "\n" + plain_sentence(question, say, negated=face is Instruction.OPPOSITE)
        sheets.write(text, box.adjusted(40, 40, -40, -90), size, bold=True)
        sheets.write(print_mark(question), box.adjusted(40, box.height() - 90, -40, -30), 28, colour=GREY)
