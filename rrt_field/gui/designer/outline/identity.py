"""What a question is: its kind, technique and id, and who asks it."""

from PySide6.QtWidgets import QWidget

from rrt_field.gui.designer.draft import questionnaire
from rrt_field.gui.designer.draft.questionnaire import KINDS
from rrt_field.gui.designer.draft.session import DesignSession
from rrt_field.gui.designer.fields.field import KeyField, Labelled, LineField
from rrt_field.gui.widgets.controls import Select
from rrt_field.gui.widgets.layout import SideBySide
from rrt_field.techniques.base import Technique

_ASKERS = {
    True: ("The interviewer, before the hand-over", "The interviewer hears the answer. Later filters can use it."),
    False: ("The respondent, in private", "The office sees the answer as it is given. No filter can use it."),
}


def identity_fields(session: DesignSession, technique: type[Technique]) -> list[QWidget]:
    top = SideBySide(_KindField(session), _TechniqueField(session, technique), shares=(1, 2), fold_below=460)
    has_choice = not (technique.randomized or technique.interviewer_only)
    if has_choice or session.problem_at(session.at("asked_by")):
        return [top, SideBySide(_IdField(session), _AskerField(session), shares=(1, 2), fold_below=460)]
    return [top, SideBySide(_IdField(session), QWidget(), shares=(1, 2), fold_below=460)]


class _KindField(Labelled):
    def __init__(self, session: DesignSession) -> None:
        self._session, self._kind = session, questionnaire.kind_of(session.question_keys)
        self._select = Select(((name, kind.title) for name, kind in KINDS.items()), name="Kind of answer")
        self._select.choose(self._kind)
        super().__init__("Kind of answer", "", self._select)
        self._select.activated.connect(self._chosen)

    def _chosen(self) -> None:
        session, kind = self._session, self._select.value
        if kind != self._kind:
            session.set_aside["kind", self._kind] = session.question_keys.get("technique")
            name = session.set_aside.get(("kind", kind))
            name = name if name in [each.name for each in questionnaire.suited(kind)] else KINDS[kind].usual
            position = questionnaire.set_technique(
                session.draft, session.position, name, interviewer=kind == "background"
            )
            session.show_question(position)


class _TechniqueField(KeyField):
    def __init__(self, session: DesignSession, technique: type[Technique]) -> None:
        options = [
            (each.name, each.title) for each in questionnaire.suited(questionnaire.kind_of(session.question_keys))
        ]
        self._select = Select([*([("", "Choose…")] if technique is Technique else []), *options], name="Technique")
        self._select.choose(getattr(technique, "name", ""))
        super().__init__(session, session.at("technique"), "Technique", getattr(technique, "advice", ""), self._select)
        self._select.activated.connect(self._chosen)

    def _chosen(self) -> None:
        session, name = self.session, self._select.value
        if name and name != session.question_keys.get("technique"):
            asker = questionnaire.by_interviewer(session.question_keys)
            session.show_question(questionnaire.set_technique(session.draft, session.position, name, interviewer=asker))


class _AskerField(KeyField):
    def __init__(self, session: DesignSession) -> None:
        self._was = session.question_keys.get("asked_by") == "interviewer"
        self._select = Select(((asker, title) for asker, (title, _) in _ASKERS.items()), name="Asked by")
        self._select.choose(self._was)
        super().__init__(session, session.at("asked_by"), "Asked by", _ASKERS[self._was][1], self._select)
        self._select.activated.connect(self._chosen)

    def _chosen(self) -> None:
        session, asker = self.session, self._select.value
        session.show_question(
            questionnaire.set_asker(session.draft, session.position, interviewer=asker, was=self._was)
        )


class _IdField(LineField):
    """Filters follow the question to its new id."""

    def __init__(self, session: DesignSession) -> None:
        super().__init__(session, session.at("id"), "Question id", "Names its column in tables.")
        name = session.question_keys.get("id")
        self._named_in = dict.fromkeys(questionnaire.dependents(session.draft, session.position), name)

    def _typed(self, text: str) -> None:
        draft, name = self.session.draft, text.strip()
        for position, old in self._named_in.items():
            when = questionnaire.filter_of(draft.get(("question", position)))
            if name and name not in when:
                questionnaire.set_filter(
                    draft, position, {name if key == old else key: rule for key, rule in when.items()}
                )
                self._named_in[position] = name
        super()._typed(text)
