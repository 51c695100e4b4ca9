"""The fields of a question's technique, and of the kind of amounts that it draws."""

from collections.abc import Collection

from PySide6.QtWidgets import QWidget

from rrt_field.gui.designer.draft.session import DesignSession
from rrt_field.gui.designer.draft.technique_change import change_layout, has_layouts
from rrt_field.gui.designer.fields.field import KeyField
from rrt_field.gui.designer.fields.setting_fields import setting_fields
from rrt_field.gui.widgets.controls import Select
from rrt_field.techniques.amounts.layouts import LAYOUT_KEYS, LAYOUTS, layout_of
from rrt_field.techniques.base import Technique


def draw_fields(session: DesignSession, technique: type[Technique], only: Collection[str] = ()) -> list[QWidget]:
    """A key that does not go with the kind of amounts shows only if the file has it, so that it can be cleared."""
    keys = session.question_keys
    shown = set(only or technique.__struct_fields__)
    if not has_layouts(technique):
        return setting_fields(session, session.at(), technique, shown)
    shown -= {key for key in LAYOUT_KEYS if key not in LAYOUTS[layout_of(keys)].keys and key not in keys}
    return [*([] if only else [_LayoutField(session)]), *setting_fields(session, session.at(), technique, shown)]


class _LayoutField(KeyField):
    def __init__(self, session: DesignSession) -> None:
        layout = layout_of(session.question_keys)
        self._select = Select(((name, each.title) for name, each in LAYOUTS.items()), name="Drawn amounts")
        self._select.choose(layout)
        super().__init__(session, session.at("thresholds"), "Drawn amounts", LAYOUTS[layout].advice, self._select)
        self._select.activated.connect(self._chosen)

    def _chosen(self) -> None:
        session = self.session
        change_layout(session.draft, session.position, self._select.value, session.set_aside)
        session.changed()
