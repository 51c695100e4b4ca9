"""How it works, for a study with no practice to show it."""

from PySide6.QtWidgets import QWidget

from rrt_field.gui.respondent.parts.scene import Scene, Screen
from rrt_field.gui.respondent.screens import news
from rrt_field.gui.respondent.screens.by_draw import screens_of
from rrt_field.interview.machine import Interview


def page_count(interview: Interview) -> int:
    return 1 if interview.first_drawn is None else 2


def explain(scene: Scene) -> Screen:
    interview, page = scene.interview, scene.scratch.page
    onwards = interview.end_explanation if page == page_count(interview) - 1 else scene.setting(page=page + 1)
    back = [scene.tile("common.back", scene.setting(page=page - 1), "quiet")] if page else []
    return Screen(_page(scene, page), actions=[scene.tile("common.next", onwards, "primary")], asides=back)


def _page(scene: Scene, page: int) -> list[QWidget]:
    question = scene.interview.first_drawn or scene.interview.first_question
    introduction = screens_of(question).introduction
    if introduction is None:
        return [scene.text("explain.kept_title", "title"), *news.what_is_saved(scene, question)]
    if page and introduction.fits:
        return [scene.text("explain.fits_title", "title"), *introduction.fits(scene, None)]
    return [scene.text(introduction.title, "title"), introduction.picture(scene), *news.how_it_works(scene, question)]
