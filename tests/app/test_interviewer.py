import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from rrt_field.gui.language.language import Language
from tests.app.device import NO_EXTRAS, new_pin
from tests.offices import PASSPHRASE, PIN, default_study, make_laptop

CONSENT = {"en": "May we ask <b>you</b>?", "cs": "Smíme se zeptat?"}


@pytest.fixture
def device(launch):
    for store in make_laptop(default_study(interview=NO_EXTRAS, consent=CONSENT), cases=12):
        store.close()
    return launch().unlock()


def case_ids(device):
    return [row[0] for row in device.rows("Cases")]


def test_the_list_shows_what_is_left_and_is_searched_in_any_case_and_script(device):
    device.interview("11", 20_000)
    assert "Cases left: 11 of 12" in device.text
    assert case_ids(device.type("Search by number or address", "MILL ١")) == ["1", "10", "12"]
    assert case_ids(device.choose("Show", "All cases")) == ["1", "10", "11", "12"]


def test_a_call_back_goes_to_the_top_with_its_note(device, user, qtbot):
    def nobody_home(dialog):
        user.choose(dialog, "What happened", "No contact")
        qtbot.keyClick(user.find(dialog, "Call back"), Qt.Key.Key_End)
        device.fills({"Note": "Works late"}, "Save")(dialog)

    device.select("Cases", "7").click("Record a visit", nobody_home)

    case_id, _, status, note, _ = device.rows("Cases")[0]
    assert (case_id, status[:10], note) == ("7", "Call back:", "Works late")
    assert "No contact" in device.select("Cases", "7").text


def test_consent_is_read_in_the_respondents_language_which_the_interview_then_uses(device):
    assert CONSENT["en"] in device.select("Cases", "1").click("Start the interview").text
    assert CONSENT["cs"] in device.choose("The respondent's language", Language("cs").name).text
    assert device.hand_over().say.code == "cs"


def test_refused_consent_is_an_outcome_that_reaches_the_office(device):
    device.supervise().click("Interview").select("Cases", "3").click("Start the interview").click("Does not agree")
    assert "3" not in case_ids(device)
    assert [row[0] for row in device.supervise("Cases").choose("Outcome", "Refused").rows("Cases")] == ["3"]


def test_a_changed_pin_is_the_one_that_ends_the_hand_over(device):
    change = device.fills({"Current passphrase": PASSPHRASE} | new_pin("97531"), "Save")
    respondent = device.open_tab("This tablet").click("Change the PIN", change).open_tab("Cases").begin("1")
    respondent.answer_truthfully(20_000)
    respondent.hand_back(PIN)
    assert device.window.isFullScreen()
    respondent.enter_pin("97531")
    assert "The interview is saved" in device.settle().text


def test_the_interviewers_language_is_kept_for_the_next_start(device, launch, qtbot):
    arabic = Language("ar")
    menu = (device.click("Language"), QApplication.activePopupWidget())[1]
    action = next(action for action in menu.actions() if action.text() == arabic.name)
    qtbot.mouseClick(menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(action).center())
    assert device.settle().table(arabic("cases.tab")).layoutDirection() == Qt.LayoutDirection.RightToLeft
    device.quit()
    assert arabic("unlock.prompt") in launch().text


def test_lock_hides_the_cases(device):
    assert "Type the passphrase to begin." in device.click("Lock").text
    assert device.desk.tablet is None
