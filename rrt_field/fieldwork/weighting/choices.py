"""The columns and open questions that are worth offering to weight by, or to regress on."""

from contextlib import suppress
from dataclasses import dataclass

from rrt_field.analysis.covariates import labels_of, numbers_of, open_questions
from rrt_field.errors import RrtFieldError
from rrt_field.fieldwork.sampling.draw import CERTAIN_STRATA
from rrt_field.study import columns
from rrt_field.study.model import Study
from rrt_field.study.responses import ResponseTable
from rrt_field.tables.inputs.covariates import MOST_CODES

_MOST_VALUES = 100


@dataclass(frozen=True)
class Candidate:
    """`values` is empty where there are too many to list. One that is `listed` is known for every case.

    One that is `numeric` and has values may be amounts, or codes such as those of 14 regions. Only the user can tell.
    """

    name: str
    values: tuple[str, ...]
    numeric: bool
    listed: bool


def candidates(study: Study, table: ResponseTable) -> tuple[Candidate, ...]:
    technical = {*columns.FIXED_COLUMNS, *study.design.number_columns, *study.design.clusters}
    technical.update(*(columns.question_columns(question.id) for question in study.questions))
    if (study.design.strata or "").endswith(CERTAIN_STRATA):
        technical.add(study.design.strata or "")
    found = []
    for name in (*open_questions(table), *(name for name in table.columns if name not in technical)):
        numeric = False
        with suppress(RrtFieldError):
            numeric = numbers_of(table, name) is not None
        labels = [label for label in labels_of(table, name).labels if label]
        few = len(labels) <= min(_MOST_VALUES, max(len(table) // 2, MOST_CODES))
        if len(labels) > 1 and (few or numeric):
            if name not in table.answers:
                labels.sort(key=lambda label: (len(label) * numeric, label))  # So that 9 comes before 10.
            values = tuple(labels) if few else ()
            listed = name not in table.answers and name != columns.ELIGIBLE_MEMBERS
            found.append(Candidate(name, values, numeric, listed))
    return tuple(found)
