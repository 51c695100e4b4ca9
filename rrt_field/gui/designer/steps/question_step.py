"""The questions: their wording, technique and settings."""

from itertools import count

from PySide6.QtWidgets import QWidget

from rrt_field.gui.designer.draft.session import DesignSession
from rrt_field.gui.designer.draft.technique_change import change_technique, technique_of
from rrt_field.gui.designer.draft.translations import languages_of
from rrt_field.gui.designer.fields.draw_fields import draw_fields
from rrt_field.gui.designer.fields.field import KeyField, LineField, in_rows, tick
from rrt_field.gui.designer.fields.row_fields import ChoicesField
from rrt_field.gui.designer.fields.text_field import TextField
from rrt_field.gui.designer.steps.step import QuestionPicker, Step
from rrt_field.gui.language.language import Language
from rrt_field.gui.language.wording import example_sentence
from rrt_field.gui.widgets.controls import Button, Select
from rrt_field.gui.widgets.dialogs import confirm
from rrt_field.gui.widgets.layout import STRETCH, Card, SideBySide, column, holder, row
from rrt_field.gui.widgets.panels import Notice
from rrt_field.techniques.base import Technique
from rrt_field.techniques.registry import TECHNIQUES

_SENTENCES = ("text", "text_below", "text_negated")


class QuestionStep(Step):
    def __init__(self, session: DesignSession) -> None:
        super().__init__(session)
        self._example = Notice()
        add = Button("Add a question", self._add, icon_name="plus")
        title, guidance = (
            "Write the questions",
            "Say what is asked, and how. The next step asks what values you expect.",
        )
        if not session.draft.question_count:
            self.lay_out(title, "The study has no question yet.", row(add, STRETCH))
            return
        technique = technique_of(session.draft.get(session.at())) or Technique
        tools = row(QuestionPicker(session), *self._ordering(), STRETCH, add, spacing=6)
        self.lay_out(
            title,
            guidance,
            tools,
            Card(self._heading(technique), *self._wording(technique)),
            *self._settings(technique),
        )
        session.edited.connect(self._show_example)
        self._show_example()

    def _ordering(self) -> list[Button]:
        position, last = self.session.position, self.session.draft.question_count - 1
        buttons = [
            Button("Ask it earlier", lambda: self._move(-1), kind="quiet", icon_name="up", icon_only=True),
            Button("Ask it later", lambda: self._move(1), kind="quiet", icon_name="down", icon_only=True),
            Button("Remove the question", self._remove, kind="quiet", icon_name="trash", icon_only=True),
        ]
        for button, possible in zip(buttons, (position > 0, position < last, last > 0), strict=True):
            button.setEnabled(possible)
        return buttons

    def _heading(self, technique: type[Technique]) -> QWidget:
        session = self.session
        options = [(name, each.title) for name, each in TECHNIQUES.items()]
        self._technique = Select([*([("", "Choose…")] if technique is Technique else []), *options], name="Technique")
        self._technique.choose(getattr(technique, "name", ""))
        self._technique.activated.connect(self._change_technique)
        chooser = KeyField(
            session, session.at("technique"), "Technique", getattr(technique, "advice", ""), self._technique
        )
        name = LineField(session, session.at("id"), "Question id", "Names its column in tables.")
        return SideBySide(chooser, name, shares=(3, 1), fold_below=560)

    def _settings(self, technique: type[Technique]) -> list[Card]:
        if "choices" in technique.__struct_fields__:
            return [Card(ChoicesField(self.session))]
        fields = draw_fields(self.session, technique)
        return [Card(*in_rows(fields), title="The draw")] if fields else []

    def _wording(self, technique: type[Technique]) -> list[QWidget]:
        session, at = self.session, self.session.at
        fields: list[QWidget] = [TextField(session, at("subject"), "Subject", technique.subject_hint)]
        if not technique.is_share or session.draft.get(at("unit")):
            fields.append(TextField(session, at("unit"), "Unit", "Such as CZK or kg. It may be empty.", across=4))
        has_own = any(session.draft.get(at(key)) for key in _SENTENCES)
        own = tick("Write the whole sentence myself", has_own)
        own.setEnabled(not has_own)
        sentences = holder(column(*self._sentence_fields(technique)))
        if not has_own:
            sentences.hide()
        own.toggled.connect(sentences.setVisible)
        own.toggled.connect(own.setDisabled)
        return [*fields, self._example, *([own, sentences] if technique.sentences else [])]

    def _sentence_fields(self, technique: type[Technique]) -> list[TextField]:
        return [TextField(self.session, self.session.at(key), *about) for key, about in technique.sentences.items()]

    def _show_example(self) -> None:
        question, study = self.session.question, self.session.study
        languages = [Language(code, study) for code in languages_of(self.session.draft)]
        self._example.say("\n".join(example_sentence(question, say) for say in languages) if question else "")

    def _change_technique(self) -> None:
        session = self.session
        if self._technique.value and self._technique.value != session.draft.get(session.at("technique")):
            change_technique(session.draft, session.position, self._technique.value, session.set_aside)
            session.changed()

    def _add(self) -> None:
        draft = self.session.draft
        taken = [draft.get(("question", position, "id")) for position in range(draft.question_count)]
        name = next(name for number in count(len(taken) + 1) if (name := f"q{number}") not in taken)
        draft.add_question({"id": name, "technique": "disclosed", "thresholds": "open"})
        self.session.show_question(len(taken))

    def _move(self, by: int) -> None:
        self.session.draft.move_question(self.session.position, self.session.position + by)
        self.session.show_question(self.session.position + by)

    def _remove(self) -> None:
        name = self.session.draft.get(self.session.at("id")) or ""
        if confirm(self, "Remove the question?", f"The question “{name}” and its settings will be removed.", "Remove"):
            self.session.draft.remove_question(self.session.position)
            self.session.changed()
