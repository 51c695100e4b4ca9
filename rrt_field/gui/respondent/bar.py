"""The bar above every screen: language, display, where we are, what is saved, cover and stop."""

from functools import partial

from PySide6.QtWidgets import QWidget

from rrt_field.gui.respondent.parts.scene import Action, Scene
from rrt_field.gui.respondent.parts.text import Text
from rrt_field.gui.respondent.parts.tile import Tile
from rrt_field.gui.respondent.screens.explanation import page_count
from rrt_field.gui.widgets.layout import holder, row
from rrt_field.interview.machine import Part
from rrt_field.study.phrases import offered_languages


def build_bar(scene: Scene, *, can_cover: bool, can_tell: bool, for_respondent: bool) -> QWidget:
    say, look, interview = scene.say, scene.look, scene.interview

    def tile(name: str, text: str, icon_name: str, action: Action) -> Tile:
        shown = "" if look.narrow else text
        return Tile(shown, look, partial(scene.run, action), "bar", icon_name=icon_name, name=name)

    place = Text(_place(scene), look, "small")
    items: list[QWidget] = []
    if for_respondent and len(offered_languages(interview.study)) > 1:
        items.append(
            tile(say("bar.language"), say.name if look.wide else "", "globe", scene.setting(detour="language"))
        )
    items += [tile(say("bar.display"), "", "text-size", scene.setting(detour="display")), place]
    if can_tell:
        items.append(tile(say("saved.title"), say("saved.title"), "shield", scene.setting(detour="saved")))
    if can_cover:
        items.append(tile(say("cover.hide"), say("cover.hide"), "eye-off", scene.setting(covered=True)))
    if not interview.over:
        items.append(tile(say("bar.stop"), say("bar.stop"), "close", scene.setting(detour="stop")))
    bar = holder(row(*items, spacing=4, grow=place))
    bar.setContentsMargins(look.space(12), look.space(6), look.space(12), 0)
    return bar


def _place(scene: Scene) -> str:
    interview, say = scene.interview, scene.say
    if interview.part is Part.EXPLANATION and page_count(interview) > 1:
        return say("explain.step", number=scene.scratch.page + 1, count=page_count(interview))
    if interview.part is Part.QUESTION:
        questions = interview.questions
        return say("question.step", number=questions.index(interview.round.question) + 1, count=len(questions))
    return say("practice.title") if interview.part is Part.PRACTICE else ""
