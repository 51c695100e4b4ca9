"""Build one condition of a filter by picking: first what it depends on, and then the values that pass."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtWidgets import QWidget

from rrt_field.errors import RrtFieldError, SettingError
from rrt_field.gui.designer.draft.questionnaire import all_questions, by_interviewer, filter_of
from rrt_field.gui.designer.draft.session import DesignSession
from rrt_field.gui.designer.draft.technique_change import technique_of
from rrt_field.gui.designer.fields import typed
from rrt_field.gui.designer.fields.field import tick
from rrt_field.gui.importing.dialogs import import_case_columns
from rrt_field.gui.widgets.controls import Button, LineEdit, Select
from rrt_field.gui.widgets.dialogs import Dialog
from rrt_field.gui.widgets.layout import STRETCH, Item, column, field, holder, row
from rrt_field.gui.widgets.slot import Slot
from rrt_field.gui.widgets.text import Label
from rrt_field.study.editing import Keys
from rrt_field.study.routing.conditions import Condition

_MOST_TICKS = 40
_ANOTHER = ""


def ask_condition(parent: QWidget, session: DesignSession, name: str | None) -> Condition | None:
    dialog = _ConditionDialog(parent, session, name)
    return dialog.condition() if dialog.run() else None


def choice_values(keys: Keys) -> list[str]:
    choices = listed if isinstance(listed := keys.get("choices"), list) else []
    return [str(each.get("value", "") if isinstance(each, dict) else each) for each in choices]


class _ConditionDialog(Dialog):
    def __init__(self, parent: QWidget, session: DesignSession, name: str | None) -> None:
        self._session, self._before = session, name
        questions = all_questions(session.draft)
        self._ids = [each.get("id") for each in questions]
        self._taken = filter_of(session.question_keys).keys() - {name}
        self._earlier = {
            str(each.get("id")): each
            for each in questions[: session.position]
            if by_interviewer(each) and (technique := technique_of(each)) and technique.estimated
        }
        self._source: Select[str] = Select()
        self._slot = Slot()
        hint = "Only the interviewer's earlier questions and the case list: a skip would give a private answer away."
        read = Button("Read the columns of a case list", self._read_columns, kind="quiet", icon_name="import")
        items = field("Depends on", self._source, hint), self._slot, row(read, STRETCH)
        super().__init__(parent, "Ask only if…", *items, accept="Save", on_accept=self.condition, width=640)
        self._list_sources()
        if name is not None:
            self._source.choose(_ANOTHER)
            self._source.choose(name)
        self._source.activated.connect(self._show_rule)
        self._show_rule()

    def condition(self) -> Condition:
        name = self._source.value or self._column.text().strip()
        if not name:
            raise RrtFieldError("Type the column's name.")
        if not self._source.value and name in (*self._ids, *self._taken):
            raise RrtFieldError(f"'{name}' is a question, or has a condition already. Pick it above if it can be used.")
        if not (rule := self._rule()):
            raise RrtFieldError("Say which values pass.")
        try:
            return Condition.read(name, rule)
        except SettingError:
            raise RrtFieldError("“At least” is above “At most”, so nobody would be asked.") from None

    def _list_sources(self) -> None:
        questions = ((name, f"Question: {name}") for name in self._earlier)
        columns = ((name, f"Case list: {name}") for name in self._session.case_columns if name not in self._ids)
        offered = [each for each in (*questions, *columns) if each[0] not in self._taken]
        self._source.set_options([*offered, (_ANOTHER, "A column of the case list, by its name")])

    def _read_columns(self) -> None:
        def take(columns: dict[str, Sequence[str]]) -> None:
            self._session.case_columns = columns
            self._list_sources()
            self._source.choose(next((name for name in columns if name not in (*self._ids, *self._taken)), _ANOTHER))
            self._show_rule()

        import_case_columns(self, take)

    def _show_rule(self) -> None:
        name = self._source.value
        known = name in self._earlier or name in self._session.case_columns
        same = name == self._before or (not known and self._before not in (*self._earlier, *self._session.case_columns))
        rule = filter_of(self._session.question_keys).get(self._before or "") if same else None
        cells = (
            choice_values(self._earlier[name]) if name in self._earlier else self._session.case_columns.get(name, ())
        )
        numeric = name in self._earlier and not cells
        if numeric or (name not in self._earlier and cells and _are_amounts(cells, rule)):
            items, self._rule = _range(rule)
        elif 0 < len(cells) <= _MOST_TICKS:
            items, self._rule = _ticks(cells, rule)
        else:
            items, self._rule = _typed_in(rule)
        self._column = LineEdit(self._before or "" if same else "")
        self._slot.show_screen(holder(column(*([] if name else [field("Column", self._column)]), *items)))
        if self.isVisible():
            self.fit()


_Editor = tuple[list[Item], Callable[[], Any]]


def _listed(rule: Any) -> list[Any]:
    return [] if rule is None or isinstance(rule, dict) else rule if isinstance(rule, list) else [rule]


def _are_amounts(cells: Sequence[str], rule: Any) -> bool:
    """A few numbers are more likely codes, which are ticked."""
    numbers = not any(typed.reading(typed.number, cell).fault for cell in cells)
    return isinstance(rule, dict) or (numbers and len(cells) > _MOST_TICKS // 4 and not _listed(rule))


def _ticks(values: Sequence[str], rule: Any) -> _Editor:
    before = Condition("", tuple(map(str, _listed(rule))))
    boxes = {value: tick(value, bool(before.values and before.holds(value))) for value in values}
    return [Label("Is one of", "strong"), column(*boxes.values(), spacing=0)], lambda: [
        value for value, box in boxes.items() if box.isChecked()
    ]


def _range(rule: Any) -> _Editor:
    only = _listed(rule)[0] if len(_listed(rule)) == 1 else None
    ends = rule if isinstance(rule, dict) else {"at_least": only, "at_most": only}
    edits = {key: LineEdit(typed.shown(ends.get(key))) for key in ("at_least", "at_most")}

    def read() -> dict[str, float]:
        return {key: typed.number(edit.text().strip()) for key, edit in edits.items() if edit.text().strip()}

    return [row(field("At least", edits["at_least"]), field("At most", edits["at_most"]))], read


def _typed_in(rule: Any) -> _Editor:
    values, (ends, read_ends) = LineEdit(typed.shown(_listed(rule))), _range(rule if isinstance(rule, dict) else None)

    def read() -> Any:
        if (listed := typed.names(values.text())) and read_ends():
            raise RrtFieldError("Give either values or a range, not both.")
        return listed or read_ends()

    return [
        field("Is one of", values, "Such as urban; suburban. For numbers, you can give a range instead."),
        *ends,
    ], read
