"""The question, and the chance to correct a slip."""

from functools import partial

from PySide6.QtWidgets import QWidget

from rrt_field.gui.language.wording import sentence_for
from rrt_field.gui.opening.answer_words import doubt_about
from rrt_field.gui.respondent.parts.scene import Scene, Screen
from rrt_field.gui.respondent.parts.text import Note, Text
from rrt_field.gui.respondent.parts.tile import Kind, Tile
from rrt_field.gui.respondent.screens import news
from rrt_field.gui.respondent.screens.by_draw import screens_of
from rrt_field.gui.respondent.screens.checks import dont_know, give, refused_number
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
    return [*back, *dont_know(scene, "question.dont_know"), scene.tile("question.decline", current.refuse, "quiet")]


def ask(scene: Scene, body: list[QWidget] | None = None) -> Screen:
    """`body` puts the question, where its draw is not shown in the usual way."""
    current = scene.interview.round
    question = current.question
    body = body or question_with_draw(scene, question, current.draw)
    if current.spoken:
        return _ask_aloud(scene, body)
    screen = answering(scene, question, partial(give, scene))
    screen.body = body
    if not current.sources:
        screen.body += [*news.how_it_works(scene, question), *news.what_is_saved(scene, question)]
    screen.body += refused_number(scene)
    screen.asides = ways_out(scene)
    offer_the_sum(scene, screen, question, current.draw, current.answer)
    return screen


def confirm(scene: Scene) -> Screen:
    current, say = scene.interview.round, scene.say
    declined = current.given is None
    if current.given is not None:
        given = answer_text(current.question, current.given, say)
    else:
        given = say("question.dont_know" if current.unsure else "confirm.declined")
    answered = "confirm.entered" if current.with_interviewer else "confirm.title"
    title = "confirm.decline" if declined and not current.unsure else answered
    body: list[QWidget] = [scene.text(title, "title")]
    if not declined and not current.with_interviewer:
        body += _reminder(scene)
    cover = None if current.with_interviewer else partial(scene.run, scene.setting(covered=True))
    symbol = current.question.technique.yes_no_words[not current.given] if isinstance(current.given, bool) else None
    kind: Kind = "card" if declined or isinstance(current.given, str) else "amount"
    body.append(Tile(given, scene.look, cover, kind, icon_name=symbol))
    if doubt := doubt_about(current.question, current.given, say):
        body.append(Note(doubt, scene.look, "warning"))
    save = scene.tile("confirm.save", scene.interview.confirm, "primary", "lock")
    return Screen(body, actions=[save], asides=[scene.tile("confirm.change", current.back, "plain", "undo")])


def _ask_aloud(scene: Scene, body: list[QWidget]) -> Screen:
    current, scratch = scene.interview.round, scene.scratch
    ready = scene.tile("spoken.ready", current.hand_back, "primary")

    def show_result(result: Answer) -> None:
        scratch.result, scratch.wants_sum, scratch.typed = result, False, ""

    screen = Screen(body, asides=ways_out(scene))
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
