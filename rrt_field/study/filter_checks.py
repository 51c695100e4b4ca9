"""Refuse a filter that could not work, or whose skip would give away an answer given in private."""

from collections.abc import Iterator, Sequence

from rrt_field.errors import SettingError, StudyProblem, suggest
from rrt_field.study.columns import (
    DECLINED,
    DONT_KNOW,
    ELIGIBLE_MEMBERS,
    FIXED_COLUMNS,
    NOT_APPLICABLE,
    question_columns,
)
from rrt_field.study.model import Question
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
    if routing.otherwise is not None and question.otherwise is None:
        kinds = {"yes_no": '"yes" or "no"', "choice": f"one of its choices: {', '.join(technique.values)}"}
        wanted = kinds["yes_no" if not technique.options else "choice"] if technique.is_share else "a number"
        raise SettingError("otherwise", f"For this question, 'otherwise' must be {wanted}.")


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
    return None
