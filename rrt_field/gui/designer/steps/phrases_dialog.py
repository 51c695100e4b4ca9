"""Edit a study's own wording of the respondent's and interviewer's screens."""

from PySide6.QtWidgets import QWidget

from rrt_field.gui.designer.draft.session import DesignSession
from rrt_field.gui.designer.draft.translations import languages_of
from rrt_field.gui.designer.fields.field import LineField
from rrt_field.gui.language.language import Language
from rrt_field.gui.widgets.controls import Select
from rrt_field.gui.widgets.dialogs import Dialog
from rrt_field.gui.widgets.layout import clear, column, field, row
from rrt_field.gui.widgets.text import Label
from rrt_field.study.phrases import AUDIENCES, SHIPPED, english


class PhrasesDialog(Dialog):
    def __init__(self, parent: QWidget, session: DesignSession) -> None:
        self._session = session
        codes = sorted(languages_of(session.draft), key=lambda code: code in SHIPPED)
        self._language = Select((code, Language(code).name) for code in codes)
        groups = {key.partition(".")[0]: audience for audience in AUDIENCES for key in english(audience)}
        self._group = Select((group, f"{audience.capitalize()}: {group}") for group, audience in groups.items())
        self._fields = column()
        advice = Label("A phrase left empty keeps its shipped or English text. Keep words in {braces} as they are.")
        choices = row(field("Language", self._language), field("Screen", self._group))
        super().__init__(
            parent, "Translate the screens", advice, choices, self._fields, accept="Done", cancel=None, width=760
        )
        self._language.activated.connect(self._show_group)
        self._group.activated.connect(self._show_group)
        self._show_group()

    def _show_group(self) -> None:
        clear(self._fields)
        code, draft = self._language.value, self._session.draft
        for key, text in english().items():
            group, _, name = key.partition(".")
            if group == self._group.value:
                # A file may spell an id as one quoted key, or as a key within a table.
                nested = ("phrases", code, group, name)
                place = ("phrases", code, key) if draft.get(nested) is None else nested
                self._fields.addWidget(LineField(self._session, place, text))
