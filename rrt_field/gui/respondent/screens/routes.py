"""Which screen belongs to the state that the interview is in."""

from collections.abc import Callable

from rrt_field.gui.respondent.parts.scene import Scene, Screen
from rrt_field.gui.respondent.screens import (
    asking,
    drawing,
    ending,
    explanation,
    options,
    paper,
    practice,
    saved,
    spoken,
)
from rrt_field.interview.machine import Interview, Part
from rrt_field.interview.round import Stage

_DETOURS = {"language": options.language, "stop": ending.stop, "ways": drawing.other_ways}
_PARTS = {Part.EXPLANATION: explanation.explain, Part.PRACTICE: practice.practise, Part.CLOSING: ending.closing}
_STAGES: dict[Stage, Callable[[Scene], Screen]] = {
    Stage.CHOOSE: drawing.choose,
    Stage.PICK: drawing.pick,
    Stage.TABLE: drawing.turned,
    Stage.PREPARE: paper.prepare,
    Stage.PAPER: paper.instruct,
    Stage.SIDE: paper.side,
    Stage.AMOUNT: paper.amount,
    Stage.ASK: asking.ask,
    Stage.ENTRY: spoken.entry,
    Stage.CONFIRM: asking.confirm,
}
_SECRET_STAGES = (Stage.TABLE, Stage.SIDE, Stage.AMOUNT, Stage.ASK, Stage.CONFIRM)


def screen_for(scene: Scene) -> Screen:
    interview, scratch = scene.interview, scene.scratch
    if scratch.detour in _DETOURS:
        return _DETOURS[scratch.detour](scene)
    if scratch.covered:
        return options.cover(scene)
    if scratch.detour == "saved":
        return saved.what_is_saved(scene)
    if interview.part in _PARTS:
        return _PARTS[interview.part](scene)
    return _STAGES[interview.round.stage](scene)


def step_of(interview: Interview) -> tuple[object, object]:
    """The question or part, and how far it has come."""
    if interview.part is Part.QUESTION:
        return interview.round.question.id, interview.round.stage
    if interview.part is Part.PRACTICE:
        return interview.part, (interview.practice.begun, interview.practice.verdict)
    return interview.part, None


def drum_stops(interview: Interview) -> int:
    """How often the tablet has drawn in this question or practice."""
    if interview.part is Part.PRACTICE:
        return len(interview.practice.draws) * interview.practice.begun
    return int(interview.part is Part.QUESTION and interview.round.drawn and interview.round.source == "generator")


def interviewer_acts(interview: Interview) -> bool:
    return interview.part is Part.QUESTION and interview.round.with_interviewer


def holds_secret(interview: Interview) -> bool:
    return (
        interview.part is Part.QUESTION and interview.round.stage in _SECRET_STAGES and not interviewer_acts(interview)
    )
