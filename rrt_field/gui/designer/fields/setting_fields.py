"""Fields made from the annotations of a technique or a prior, so that a new one needs no form of its own."""

from collections.abc import Container

import msgspec
from msgspec.inspect import BoolType, LiteralType, Metadata, StructType, UnionType, VarTupleType
from PySide6.QtWidgets import QWidget

from rrt_field.basics.settings import Settings
from rrt_field.gui.designer.draft.session import DesignSession
from rrt_field.gui.designer.fields import typed
from rrt_field.gui.designer.fields.field import LineField, SelectField, TickField
from rrt_field.gui.designer.fields.text_field import TextField
from rrt_field.study.editing import Place


def setting_fields(
    session: DesignSession, within: Place, kind: type[Settings], only: Container[str] | None = None
) -> list[QWidget]:
    """One for each key that is annotated with `shown_as`."""
    struct = msgspec.inspect.type_info(kind)
    assert isinstance(struct, StructType)
    fields: list[QWidget] = []
    for key in struct.fields:
        if not isinstance(key.type, Metadata) or (only is not None and key.name not in only):
            continue
        about = key.type.extra_json_schema or {}
        common = session, (*within, key.name), about["title"], about["description"]
        if isinstance(key.type.type, LiteralType):
            fields.append(SelectField(*common, key.type.extra or {}))
        elif isinstance(key.type.type, BoolType):
            fields.append(TickField(*common[:3]))
        elif key.name in kind.text_keys():
            fields.append(TextField(*common, across=1))
        else:
            types = key.type.type.types if isinstance(key.type.type, UnionType) else (key.type.type,)
            reader = typed.numbers if isinstance(types[0], VarTupleType) else typed.number
            fields.append(LineField(*common, reader, None if key.required or key.default == () else key.default))
    return fields
