"""The household and the interviewer's questions, with fingers and the app's own keyboard."""

from tests.households import QUESTIONS, household_study
from tests.offices import make_laptop


def test_a_walk_up_is_listed_and_asked_by_touch_and_no_double_tap_answers_or_locks(launch, user, hand):
    def tap(name, how=hand.tap):
        how(user.find(device.window, name))
        return device.settle()

    for store in make_laptop(household_study(*QUESTIONS[1:3], QUESTIONS[5], design={})):
        store.close()
    device = launch().unlock()
    tap("Interview without a case")
    for name, text in (("First name or initials", "eva"), ("Age", "41")):
        tap(f"Person 1: {name}")
        hand.type(device.window, text)
    assert "eva, aged 41" in device.click("Choose the respondent", user.presses("Choose now")).text
    tap("Back")
    assert "eva, aged 41" in tap("Interview without a case").text
    for name in ("Is here: ask for consent", "Agrees: begin", "Answer"):
        tap(name)
    hand.type(device.window, "41")
    assert "Did you work last week?" in tap("Next", hand.double_tap).text
    tap("no", hand.double_tap)
    assert "Check the answers" in tap("Next", hand.double_tap).text
    assert "The interview is saved: Complete." in tap("Lock and finish").text
    assert "Who lives here?" in tap("Interview without a case").text
