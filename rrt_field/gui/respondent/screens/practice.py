"""The practice round and its verdict."""

from PySide6.QtWidgets import QWidget

from rrt_field.gui.language.wording import sentence_for
from rrt_field.gui.respondent.parts.pictures import Mark, NumberLine
from rrt_field.gui.respondent.parts.scene import Scene, Screen
from rrt_field.gui.respondent.parts.text import Note, Text, emblem
from rrt_field.gui.respondent.screens.question_parts import (
    answer_text,
    answering,
    offer_the_sum,
    question_with_draw,
)
from rrt_field.interview.practice import APPLES, MOST_APPLES
from rrt_field.study.model import Question, Wording


def practise(scene: Scene) -> Screen:
    practice, say = scene.interview.practice, scene.say
    subject = say("practice.statement" if practice.technique.is_share else "practice.subject")
    question = Question("practice", Wording(subject=subject), practice.technique)
    if practice.verdict is None:
        return _task(scene, question)
    onwards = scene.tile("practice.leave", scene.interview.end_practice, "primary" if practice.verdict else "plain")
    again = scene.tile("practice.retry", practice.draw_again, "plain" if practice.verdict else "primary")
    if practice.verdict:
        body = [emblem("success", scene.look), scene.text("practice.right", "title"), scene.text("practice.right_body")]
        return Screen(body, actions=[again, onwards])
    return Screen(_mistake(scene, question), actions=[onwards, again])


def _task(scene: Scene, question: Question) -> Screen:
    practice = scene.interview.practice
    draw = practice.draws[-1]
    screen = answering(scene, question, practice.answer)
    story: list[QWidget] = [scene.text("practice.story", "strong", number=APPLES), *_number_line(scene)]
    story.append(Note(scene.say("practice.fair"), scene.look, "info"))
    asked = question_with_draw(scene, question, draw)
    if screen.side:
        screen.body = [*story, *asked]
    else:
        screen.body, screen.side = story, asked
    screen.asides = [
        scene.tile("practice.again", practice.draw_again, "quiet", "undo"),
        scene.tile("practice.skip", scene.interview.end_practice, "quiet"),
    ]
    offer_the_sum(scene, screen, question, draw, practice.answer)
    return screen


def _mistake(scene: Scene, question: Question) -> list[QWidget]:
    practice = scene.interview.practice
    draw = practice.draws[-1]
    body: list[QWidget] = [scene.text("practice.wrong", "title")]
    if draw.amount is not None:
        why = "practice.why_lower" if draw.amount > APPLES else "practice.why_reached"
        sentence = sentence_for(question, draw, scene.say)
        body += [*_number_line(scene), Text(sentence, scene.look), scene.text(why, number=APPLES, amount=draw.amount)]
    else:
        body += [scene.text("practice.story", number=APPLES), *question_with_draw(scene, question, draw)]
    right = answer_text(question, practice.right_answer, scene.say)
    return [*body, scene.text("practice.answer_was", "strong", answer=right)]


def _number_line(scene: Scene) -> list[NumberLine]:
    """Every draw so far is a dot on it, so that the respondent sees them fall anywhere."""
    say, draws = scene.say, scene.interview.practice.draws
    amounts = [draw.amount for draw in draws if draw.amount is not None]
    if not amounts:
        return []
    places = [float(amount / MOST_APPLES) for amount in amounts]
    own = Mark(float(APPLES / MOST_APPLES), say("practice.apples", number=APPLES))
    ends, drawn = (say.number(0), say.number(MOST_APPLES)), Mark(places[-1], say.number(amounts[-1]))
    return [NumberLine(scene.look, ends, drawn, own=own, earlier=places[:-1])]
