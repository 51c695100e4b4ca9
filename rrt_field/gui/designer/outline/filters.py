"""Who is asked a question: its filter, and what becomes of the others."""

from functools import partial
from typing import Any

from PySide6.QtWidgets import QWidget

from rrt_field.errors import SettingError
from rrt_field.gui.designer.draft.questionnaire import all_questions, filter_of, set_filter
from rrt_field.gui.designer.draft.session import DesignSession
from rrt_field.gui.designer.fields import typed
from rrt_field.gui.designer.fields.field import KeyField, LineField
from rrt_field.gui.designer.fields.text_field import TextField
from rrt_field.gui.designer.outline.conditions import ask_condition, choice_values
from rrt_field.gui.widgets.controls import Button, Select
from rrt_field.gui.widgets.layout import STRETCH, Item, row
from rrt_field.gui.widgets.text import Label
from rrt_field.study.routing.conditions import Condition
from rrt_field.techniques.base import Technique
from rrt_field.techniques.interviewers.several import NONE_OF_THEM

_LEFT_OUT = "Are left out of the figures"


def condition_text(name: str, rule: object) -> str:
    try:
        return f"{name} is {Condition.read(name, rule).in_words()}"
    except SettingError:
        return f"{name} is …"


def filter_fields(session: DesignSession, technique: type[Technique]) -> list[QWidget]:
    keys = session.question_keys
    fields: list[QWidget] = [_ConditionsField(session)]
    if (filter_of(keys) and technique.estimated) or "otherwise" in keys:
        fields.append(_OtherwiseField(session, technique))
        if "otherwise" in keys and not technique.is_share:
            fields.append(LineField(session, session.at("otherwise"), "Their value", "", typed.number))
    if (filter_of(keys) and technique.estimated and "otherwise" not in keys) or "among" in keys:
        hint = "Follows “among” in the results, as in “those who worked”. It may be empty."
        fields.append(TextField(session, session.at("among"), "The figures are about", hint))
    return fields


class _ConditionsField(KeyField):
    def __init__(self, session: DesignSession) -> None:
        when = filter_of(session.question_keys)
        lines: list[Item] = []
        for number, (name, rule) in enumerate(when.items()):
            text = Label(f"{'and' if number else 'Only if'} {condition_text(name, rule)}")
            edit = Button(
                f"Change the condition on {name}",
                partial(self._edit, name),
                kind="quiet",
                icon_name="edit",
                icon_only=True,
            )
            drop = Button(
                f"Remove the condition on {name}",
                partial(self._replace, name, {}),
                kind="quiet",
                icon_name="close",
                icon_only=True,
            )
            lines.append(row(text, edit, drop, spacing=0, grow=text))
        add = Button("Add a condition", partial(self._edit, None), kind="quiet", icon_name="plus")
        everybody = [] if when else [Label("Everybody.", wrap=False)]
        super().__init__(session, session.at("when"), "Who is asked", "", *lines, row(*everybody, add, STRETCH))

    def _edit(self, name: str | None) -> None:
        if (condition := ask_condition(self, self.session, name)) is not None:
            if all(each.get("id") != condition.name for each in all_questions(self.session.draft)):
                self.session.named_columns.add(condition.name)
            self._replace(name, {condition.name: condition.stated()})

    def _replace(self, name: str | None, new: dict[str, object]) -> None:
        session = self.session
        kept = {key: rule for key, rule in filter_of(session.question_keys).items() if key != name}
        set_filter(session.draft, session.position, kept | new)
        session.changed()


class _OtherwiseField(KeyField):
    def __init__(self, session: DesignSession, technique: type[Technique]) -> None:
        keys = session.question_keys
        stated = keys.get("otherwise")
        if not technique.is_share:
            options: list[tuple[Any, str]] = [(0 if stated is None else stated, "Count with a value")]
        else:
            values = choice_values(keys) or ["no", "yes"]
            values += [NONE_OF_THEM] * (technique.answer_kind == "several")
            options = [
                (each, f"Count as “{each}”") for each in dict.fromkeys([*values, *[stated] * (stated is not None)])
            ]
        self._select = Select([(None, _LEFT_OUT), *options], name="Those who are not asked")
        self._select.choose(stated)
        hint = "Left out, a wage is the mean of those who work. Counted as 0, it is the mean of everybody."
        super().__init__(session, session.at("otherwise"), "Those who are not asked", hint, self._select)
        self._select.activated.connect(self._chosen)

    def _chosen(self) -> None:
        self.session.set(self.session.at("otherwise"), self._select.value, reshape=True)
