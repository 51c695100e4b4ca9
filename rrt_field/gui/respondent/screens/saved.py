"""The full account of what is saved. At a question it has the record itself, as it would be stored now."""

from PySide6.QtWidgets import QWidget

from rrt_field.basics.settings import exact
from rrt_field.gui.language.promises import what_is_kept, who_can_read
from rrt_field.gui.language.wording import amount_text
from rrt_field.gui.respondent.parts.groups import in_columns
from rrt_field.gui.respondent.parts.scene import Scene, Screen
from rrt_field.gui.respondent.parts.text import Note, Text
from rrt_field.gui.respondent.screens.drawing import source_name
from rrt_field.gui.respondent.screens.question_parts import answer_text
from rrt_field.interview.machine import Part


def what_is_saved(scene: Scene) -> Screen:
    interview, say, look = scene.interview, scene.say, scene.look
    settings = interview.study.interview
    also = [say("saved.also")]
    also += [say("saved.practice")] if settings.practice and interview.first_drawn else []
    also += [say("saved.closing")] if settings.closing_question else []
    also += [say("saved.opening")] if any(each.by_interviewer for each in interview.study.questions) else []
    also += [say("saved.household")] if interview.study.household else []
    asking = interview.part is Part.QUESTION
    promises = {what_is_kept(each, say) for each in ([interview.round.question] if asking else interview.questions)}
    account: list[QWidget] = [
        Note(promises.pop() if len(promises) == 1 else say("explain.kept_varies"), look),
        Note(who_can_read(interview.study, say, on_laptop=scene.on_laptop), look, "lock"),
        Text(" ".join(also), look, "small", centred=False),
    ]
    title, back = (
        scene.text("explain.kept_title", "title"),
        scene.tile("common.back", scene.setting(detour=None), "primary"),
    )
    if not asking:
        return Screen([title, *account], actions=[back])
    rows = []
    for name, value in _fields(scene).items():
        rows += [Text(say(f"saved.{name}"), look, "small", centred=False), Text(value, look, "strong", centred=False)]
    return Screen([title, in_columns(rows, 2, look, 8)], account, [back])


def _fields(scene: Scene) -> dict[str, str]:
    """By the record's own field names. A field that this question never has is left out."""
    current, say = scene.interview.round, scene.say
    question, technique = current.question, current.question.technique
    record = current.record(scene.interview.language)
    response = record.response
    unknown = say(
        ("question.dont_know" if current.unsure else "confirm.declined") if record.refusal else "saved.not_yet"
    )
    fields = {
        "question": record.question,
        "answer": unknown if response.answer is None else answer_text(question, response.answer, say),
    }
    unknown = "–" if record.refusal else unknown
    if technique.records_threshold:
        drawn = response.threshold
        fields["threshold"] = unknown if drawn is None else amount_text(question, exact(drawn), say)
    if technique.records_asked:
        fields["asked"] = say(f"saved.{response.asked}") if response.asked else unknown
    if current.sources:
        fields["source"] = source_name(question, record.source, say) if record.source else unknown
        fields["voided_draws"] = say.number(record.voided_draws)
    if record.refusal and not current.unsure:
        fields["refusal"] = say(f"saved.{record.refusal}")
    return fields | {"language": say.name, "seconds": say.number(record.seconds)}
