"""Refuse a filter that could not work, or whose skip would give away an answer given in private."""

from collections.abc import Collection, Iterator, Sequence

from rrt_field.errors import SettingError, StudyProblem, suggest
from rrt_field.study.columns import (
    DECLINED,
    DONT_KNOW,
    ELIGIBLE_MEMBERS,
    FIXED_COLUMNS,
    NOT_APPLICABLE,
    question_columns,
)
from rrt_field.study.model import Question, Study
from rrt_field.study.routing.conditions import Condition


def check_routing(question: Question) -> None:
    """What can be told from the question alone."""
    routing, technique = question.routing, question.technique
    if question.by_interviewer and technique.randomized:
        raise SettingError("asked_by", "The interviewer can ask only open questions. A randomized one is private.")
    reserved = {DECLINED, DONT_KNOW, NOT_APPLICABLE}.intersection(
        value.strip().casefold() for value in technique.values
    )
    if reserved and question.says_why_missing:
        raise SettingError("choices", f"A value in 'choices' cannot be '{min(reserved)}' here: it means no answer.")
    if routing.dont_know and not question.has_answer:
        raise SettingError("dont_know", "A note has no answer, so it cannot offer “don't know”.")
    if routing.otherwise is not None and not technique.estimated:
        raise SettingError("otherwise", f"A '{technique.name}' question gives no estimate, so it takes no 'otherwise'.")
    if routing.otherwise is not None and question.otherwise is None:
        kinds = {"yes_no": '"yes" or "no"', "choice": f"one of its choices: {', '.join(technique.values)}"}
        wanted = kinds["yes_no" if not technique.options else "choice"] if technique.is_share else "a number"
        raise SettingError("otherwise", f"For this question, 'otherwise' must be {wanted}.")


def column_conditions(questions: Sequence[Question]) -> tuple[Condition, ...]:
    ids = {question.id for question in questions}
    return tuple(each for question in questions for each in question.routing.conditions if each.name not in ids)


def absent_columns(study: Study, columns: Collection[str], where: str) -> list[str]:
    """Only beside the case list or a table can a mistyped question be told from a column."""
    faults = []
    for question in study.questions:
        for name in (each.name for each in question.routing.conditions):
            if name in study.filter_columns and name not in columns:
                hint = suggest(name, [*(each.id for each in study.questions), *columns])
                faults.append(
                    f"The filter of '{question.id}' depends on '{name}', which is neither a question nor a column "
                    f"{where}. {hint if hint.startswith('Did') else 'Add the column, or change the filter.'}"
                )
    return faults


def filter_problems(questions: Sequence[Question]) -> Iterator[StudyProblem]:
    for position, question in enumerate(questions):
        for condition in question.routing.conditions:
            if fault := _fault(condition, position, questions):
                yield StudyProblem("when", fault, position)


def _fault(condition: Condition, position: int, questions: Sequence[Question]) -> str | None:
    name, ids = condition.name, [question.id for question in questions]
    if name not in ids:
        if alike := next((each for each in ids if each.casefold() == name.strip().casefold()), None):
            return f"The filter names '{name}'. Did you mean the question '{alike}'?"
        ours = (*FIXED_COLUMNS, ELIGIBLE_MEMBERS, *(column for each in ids for column in question_columns(each)))
        if name.casefold() in map(str.casefold, ours):
            return f"A filter cannot use '{name}'. It may use the case list's columns and the interviewer's questions."
        return None
    earlier = questions[ids.index(name)]
    if ids.index(name) == position:
        return "A question's filter cannot depend on its own answer."
    if not earlier.by_interviewer:
        advice = "" if earlier.technique.randomized else f" Let the interviewer ask '{name}'."
        return f"The filter depends on '{name}', which is answered in private. The skip would give that away.{advice}"
    if ids.index(name) > position:
        return f"The filter depends on '{name}', which comes later. Move '{name}' above this question."
    return _impossible_value(condition, earlier)


def _impossible_value(condition: Condition, earlier: Question) -> str | None:
    technique, name = earlier.technique, earlier.id
    if not technique.estimated:
        return f"A filter cannot depend on '{name}', which is a {technique.title.lower()}. Use a number or a choice."
    if technique.options:
        if not condition.values:
            return f"'{name}' is not a number, so the filter must list its answers: {', '.join(technique.values)}."
        for value in condition.values:
            if not Condition(name, (value,)).holds_for_any(technique.values):
                wanted = Condition(name, (value,)).in_words()
                return f"'{name}' cannot be {wanted}. {suggest(str(value), technique.values)}"
        return None
    if not condition.numeric:
        return f"'{name}' is a number, so the filter must list numbers, or give 'at_least' or 'at_most'."
    if earlier.otherwise is not None and condition.holds(earlier.otherwise):
        return None
    limits = technique.limits
    if not all(limits.overlaps(lowest, highest) for lowest, highest in condition.spans):
        return f"'{name}' cannot be {condition.in_words()}: it must be {limits.in_words()}."
    return None
