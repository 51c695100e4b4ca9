"""The bar above every screen: language, display, where we are, what is saved, cover and stop."""

from functools import partial

from PySide6.QtWidgets import QWidget

from rrt_field.gui.respondent.parts.scene import Scene
from rrt_field.gui.respondent.parts.text import Text
from rrt_field.gui.respondent.parts.tile import Tile
from rrt_field.gui.respondent.screens.explanation import page_count
from rrt_field.gui.widgets.layout import row
from rrt_field.interview.machine import Part
from rrt_field.study.phrases import offered_languages


class Bar(QWidget):
    """It shows nothing secret, so it outlasts the screens for as long as the language and the look do."""

    def __init__(self, parent: QWidget, scene: Scene) -> None:
        super().__init__(parent)
        self._scene = scene
        say, look = scene.say, scene.look

        def tile(phrase_id: str, text: str, icon_name: str, **setting: object) -> Tile:
            shown = "" if look.narrow else text
            return Tile(shown, look, partial(self._set, setting), "bar", icon_name=icon_name, name=say(phrase_id))

        self._language = tile("bar.language", say.name if look.wide else "", "globe", detour="language")
        display = tile("bar.display", "", "text-size", detour="display")
        self._place = Text("", look, "small")
        self._saved = tile("saved.title", say("saved.title"), "shield", detour="saved")
        self._cover = tile("cover.hide", say("cover.hide"), "eye-off", covered=True)
        self._stop = tile("bar.stop", say("bar.stop"), "close", detour="stop")
        items = (self._language, display, self._place, self._saved, self._cover, self._stop)
        self.setLayout(row(*items, spacing=4, grow=self._place))
        self.setContentsMargins(look.space(12), look.space(6), look.space(12), 0)

    def suits(self, scene: Scene) -> bool:
        return (scene.say.code, scene.look) == (self._scene.say.code, self._scene.look)

    def show_for(self, scene: Scene, *, can_cover: bool, can_tell: bool, for_respondent: bool) -> None:
        self._scene, interview = scene, scene.interview
        self._language.setVisible(for_respondent and len(offered_languages(interview.study)) > 1)
        self._saved.setVisible(can_tell)
        self._cover.setVisible(can_cover)
        self._stop.setVisible(not interview.over)
        if (place := _place(scene)) != self._place.text():
            self._place.show_text(place)

    def _set(self, setting: dict[str, object]) -> None:
        self._scene.run(self._scene.setting(**setting))


def _place(scene: Scene) -> str:
    interview, say = scene.interview, scene.say
    if interview.part is Part.EXPLANATION and page_count(interview) > 1:
        return say("explain.step", number=scene.scratch.page + 1, count=page_count(interview))
    if interview.part is Part.QUESTION:
        questions = interview.questions
        return say("question.step", number=questions.index(interview.round.question) + 1, count=len(questions))
    return say("practice.title") if interview.part is Part.PRACTICE else ""
