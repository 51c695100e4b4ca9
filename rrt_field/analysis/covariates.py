"""Background variables: the table's columns, and the answers to open questions."""

from collections.abc import Collection

import numpy as np

from rrt_field.analysis.choices import choice_questions, chosen
from rrt_field.basics.arrays import Bools, Floats
from rrt_field.basics.settings import plain
from rrt_field.errors import AnalysisError, suggest
from rrt_field.study.applicability import Filters
from rrt_field.study.columns import DECLINED, DONT_KNOW, NOT_APPLICABLE
from rrt_field.study.responses import AnswerColumn, ResponseTable, TextColumn
from rrt_field.study.versions import changes_of_meaning

_MISSING = {"NA", "N/A", "#N/A", "n/a", "NaN", ".", DECLINED, DONT_KNOW}


def open_questions(table: ResponseTable) -> list[str]:
    """Those whose answer is the true value, and is one choice or a number."""
    choices = choice_questions(table)
    return [name for name, column in table.answers.items() if name in choices or _open_numbers(column)]


def background_name(table: ResponseTable, name: str, purpose: str) -> str:
    """The table's own spelling. `purpose` ends the sentence of the `AnalysisError` for a name that will not do."""
    usable = (*table.columns, *open_questions(table))
    known = {each.casefold(): each for each in (*table.answers, *usable)}
    found = name if name in usable else known.get(name.strip().casefold())
    if found is None:
        advice = suggest(name, usable) if usable else "It has only answers."
        raise AnalysisError(f"There is no column or open question '{name}' in {table.name} {purpose}. {advice}")
    if found not in usable:
        is_randomized = any(version.technique.randomized for version in table.answers[found].versions)
        reason = "is randomized, so nobody's true value is known" if is_randomized else "has no single value a person"
        raise AnalysisError(f"'{found}' cannot be used {purpose}: it {reason}.")
    return found


def labels_of(table: ResponseTable, name: str, meant: Collection[str] = ()) -> TextColumn:
    """With the label "" where the value is not known. A mark such as NA is a value if it is among those `meant`."""
    if name in choice_questions(table):
        return chosen(table, name)
    if name in table.answers:
        values, codes = np.unique(_answers(table, name), return_inverse=True)
        labels = tuple("" if np.isnan(value) else plain(value) for value in values)
        if (skipped := without_value(table, name)).any():
            return TextColumn(np.where(skipped, len(labels), codes), (*labels, NOT_APPLICABLE))
        return TextColumn(codes, labels)
    column = table.columns[name]
    missing = _MISSING.difference(meant)
    known = TextColumn.of("" if label in missing else label for label in column.labels)
    return TextColumn(known.codes[column.codes], known.labels)


def numbers_of(table: ResponseTable, name: str) -> Floats | None:
    """NaN where the value is not known. None for categories."""
    if name in table.answers:
        return None if name in choice_questions(table) else _answers(table, name)
    if name in table.numbers:
        return table.numbers[name]
    return None if table.read_numbers is None else table.read_numbers(name)


def without_value(table: ResponseTable, name: str) -> Bools:
    """Those who are known to have no number, since the question's filter skipped them and gives them none."""
    if name not in table.answers:
        return np.zeros(len(table), dtype=bool)
    skipped: Bools = Filters(table).skipped(name) & np.isnan(_answers(table, name))
    return skipped


def _open_numbers(column: AnswerColumn) -> bool:
    techniques = [version.technique for version in column.versions]
    return all(each.answer_kind == "number" and not each.randomized for each in techniques)


def _answers(table: ResponseTable, name: str) -> Floats:
    """Those to a version in other units or words would not compare, and count as not known."""
    column = table.answers[name]
    own = column.versions[0]
    alike = np.array([not changes_of_meaning(version, own) for version in column.versions])[column.version]
    skipped = np.nan if own.otherwise is None else own.otherwise
    return np.where(alike, np.where(Filters(table).skipped(name), skipped, column.answer), np.nan)
