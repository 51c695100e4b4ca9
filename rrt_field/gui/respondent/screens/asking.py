"""The question, and the chance to correct a slip."""

from functools import partial

from PySide6.QtWidgets import QWidget

from rrt_field.gui.language.wording import sentence_for
from rrt_field.gui.respondent.parts.scene import Scene, Screen
from rrt_field.gui.respondent.parts.text import Text
from rrt_field.gui.respondent.parts.tile import Kind, Tile
from rrt_field.gui.respondent.screens import news
from rrt_field.gui.respondent.screens.by_draw import screens_of
from rrt_field.gui.respondent.screens.question_parts import (
    answer_text,
    answering,
    offer_the_sum,
    question_with_draw,
)
from rrt_field.techniques.base import Answer


def ways_out(scene: Scene) -> list[Tile]:
    """What the respondent may always do instead of going on."""
    current = scene.interview.round
    back = [scene.tile("common.back", current.back, "quiet")] if current.drawn and current.can_go_back else []
    return [*back, scene.tile("question.decline", current.refuse, "quiet")]


def ask(scene: Scene) -> Screen:
    current = scene.interview.round
    question = current.question
    if current.spoken:
        return _ask_aloud(scene)
    screen = answering(scene, question, current.answer)
    screen.body = question_with_draw(scene, question, current.draw)
    if not current.sources:
        screen.body += [*news.how_it_works(scene, question), *news.what_is_saved(scene, question)]
    screen.asides = ways_out(scene)
    offer_the_sum(scene, screen, question, current.draw, current.answer)
    return screen


def confirm(scene: Scene) -> Screen:
    current, say = scene.interview.round, scene.say
    declined = current.given is None
    given = say("confirm.declined") if current.given is None else answer_text(current.question, current.given, say)
    title = "confirm.decline" if declined else "confirm.entered" if current.with_interviewer else "confirm.title"
    body: list[QWidget] = [scene.text(title, "title")]
    if not declined and not current.with_interviewer:
        body += _reminder(scene)
    cover = None if current.with_interviewer else partial(scene.run, scene.setting(covered=True))
    symbol = current.question.technique.yes_no_words[not current.given] if isinstance(current.given, bool) else None
    kind: Kind = "card" if declined or isinstance(current.given, str) else "amount"
    body.append(Tile(given, scene.look, cover, kind, icon_name=symbol))
    save = scene.tile("confirm.save", scene.interview.confirm, "primary", "lock")
    return Screen(body, actions=[save], asides=[scene.tile("confirm.change", current.back, "plain", "undo")])


def _ask_aloud(scene: Scene) -> Screen:
    current, scratch = scene.interview.round, scene.scratch
    ready = scene.tile("spoken.ready", current.hand_back, "primary")

    def show_result(result: Answer) -> None:
        scratch.result, scratch.wants_sum, scratch.typed = result, False, ""

    screen = Screen(question_with_draw(scene, current.question, current.draw), asides=ways_out(scene))
    offer_the_sum(scene, screen, current.question, current.draw, show_result)
    if not scratch.wants_sum:
        if scratch.result is not None:
            screen.body.append(Text(answer_text(current.question, scratch.result, scene.say), scene.look, "figure"))
        screen.body.append(scene.text("spoken.ready_body", "small"))
        screen.actions = [ready]
    return screen


def _reminder(scene: Scene) -> list[Text]:
    """The question that was answered. A card is not shown a second time."""
    current = scene.interview.round
    if not screens_of(current.question).repeated_on_confirming:
        return []
    return [Text(sentence_for(current.question, current.draw, scene.say), scene.look)]
