"""A field for a text in each of the study's languages."""

from PySide6.QtWidgets import QGridLayout, QPlainTextEdit

from rrt_field.gui.designer.draft.session import DesignSession
from rrt_field.gui.designer.draft.translations import by_language, languages_of, text_value
from rrt_field.gui.designer.fields.field import KeyField
from rrt_field.gui.widgets.controls import LineEdit
from rrt_field.gui.widgets.text import Label
from rrt_field.study.editing import Place

_PARAGRAPH_HEIGHT = 104


class TextField(KeyField):
    """All languages are in view at once, so that no translation is left saying something else unseen."""

    def __init__(
        self,
        session: DesignSession,
        place: Place,
        title: str,
        hint: str = "",
        *,
        across: int = 2,
        paragraph: bool = False,
    ) -> None:
        self._before = session.draft.get(place)
        texts = by_language(self._before, languages_of(session.draft))
        self._edits = {code: _paragraph(text) if paragraph else _line(text) for code, text in texts.items()}
        grid = QGridLayout()
        grid.setSpacing(8)
        for position, (code, edit) in enumerate(self._edits.items()):
            line, column = divmod(position, across)
            edit.setAccessibleName(f"{title} ({code})")
            grid.addWidget(edit, line, 2 * column + 1)
            if len(texts) > 1:
                grid.addWidget(Label(code, "muted", wrap=False), line, 2 * column)
        super().__init__(session, place, title, hint, grid)
        for edit in self._edits.values():
            edit.textChanged.connect(self._typed)

    def _typed(self) -> None:
        texts = {
            code: edit.text() if isinstance(edit, LineEdit) else edit.toPlainText()
            for code, edit in self._edits.items()
        }
        self.session.set(self.place, text_value(texts, self._before))


def _line(text: str) -> LineEdit:
    edit = LineEdit(text)
    edit.setCursorPosition(0)
    return edit


def _paragraph(text: str) -> QPlainTextEdit:
    edit = QPlainTextEdit()
    edit.setPlainText(text)
    edit.setTabChangesFocus(True)
    edit.setStyleSheet(f"QPlainTextEdit {{ min-height: {_PARAGRAPH_HEIGHT}px; max-height: {_PARAGRAPH_HEIGHT}px; }}")
    return edit
