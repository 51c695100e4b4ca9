from rrt_field.basics.paths import data_folder
from rrt_field.gui.respondent.pace import Pace
from rrt_field.gui.respondent.preview import PreviewDialog
from tests.gui.respondent.pages import Respondent
from tests.studies import question, study
from tests.user import text_on


def preview(study, question_id=None):
    dialog = PreviewDialog(study, None, question_id, Pace(settle_ms=0))
    dialog.show()
    return dialog


def test_the_preview_runs_one_question_on_the_real_screens_and_stores_nothing(qtbot, user):
    dialog = preview(study(question("direct"), question("hidden", "rent", subject="your rent")), "rent")
    Respondent(qtbot, dialog.view).draw()
    assert "Is your rent at least" in text_on(dialog)
    user.click(dialog, "Start again")
    person = Respondent(qtbot, dialog.view)
    person.answer_truthfully(9000)
    with qtbot.waitSignal(dialog.accepted):
        person.hand_back("0")
    assert not data_folder().exists()


def test_the_preview_warns_of_phrases_that_will_show_in_english(user):
    dialog = preview(study(question("hidden"), languages=["cs", "de"], phrases={"de": {"common.yes": "Ja"}}))
    assert "Deutsch: " in text_on(dialog) and "Čeština: " not in text_on(dialog)
    user.click(dialog, "Close")
