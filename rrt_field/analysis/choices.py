"""The answers to a choice question, as a column."""

import numpy as np

from rrt_field.study.applicability import Filters
from rrt_field.study.columns import NOT_APPLICABLE
from rrt_field.study.responses import ResponseTable, TextColumn


def choice_questions(table: ResponseTable) -> list[str]:
    return [name for name, column in table.answers.items() if column.versions[0].technique.answer_kind == "choice"]


def chosen(table: ResponseTable, name: str) -> TextColumn:
    column, skipped, labels = table.answers[name], Filters(table).skipped(name), dict[str, int]()
    codes = np.full(len(column.answer), -1, dtype=np.intp)
    for position, version in enumerate(column.versions):
        if version.technique.answer_kind == "choice":
            code_of = np.array([labels.setdefault(value, len(labels)) for value in version.technique.values])
            rows = column.answered & (column.version == position)
            codes[rows] = code_of[column.answer[rows].astype(np.intp)]
            if version.routing.when:
                label = NOT_APPLICABLE if version.otherwise is None else str(version.routing.otherwise)
                codes[skipped & (column.version == position)] = labels.setdefault(label, len(labels))
    return TextColumn(np.where(codes < 0, len(labels), codes), (*labels, ""))
