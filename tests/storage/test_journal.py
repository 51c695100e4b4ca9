import pytest

from rrt_field.errors import StoreError
from rrt_field.interview.machine import Interview, Part
from rrt_field.interview.records import ClosingRecord, InterviewProgress, PracticeRecord
from rrt_field.storage.clock import local_time
from tests.offices import deliver, interview, make_office, picture, record
from tests.studies import question, study


@pytest.fixture
def office(tmp_path, clock):
    two = study(question("hidden"), question("disclosed", "rent"))
    with make_office(tmp_path / "office", two, cases=3, clock=clock) as office:
        yield office


def test_after_a_restart_the_interview_resumes_at_its_open_question_and_that_draw_is_void(office, tablet):
    journal = tablet.start_interview("1")
    journal.save(record(journal.study.question("income"), True))
    Interview(journal, "en").round.choose("generator")
    tablet.close()
    with tablet.reopened(tablet.folder) as again:
        assert [(each.id, each.answered) for each in again.unfinished()] == [(journal.id, 1)]
        resumed = Interview(again.start_interview("1"), "cs")
        assert resumed.round.question.id == "rent"
        resumed.round.choose("generator")
        resumed.round.answer(False)
        resumed.confirm()
        assert resumed.part is Part.CLOSING
        assert again.resume_interview(journal.id).finish() == "complete"
        deliver(again, office)
    found = [
        (row["question"], row["answer"], row["voided_draws"], row["language"]) for row in picture(office)["answers"]
    ]
    assert found == [("income", 1, 0, "en"), ("rent", 0, 1, "cs")]


def test_the_next_respondent_sees_nothing_of_an_unfinished_interview(tablet):
    first = tablet.start_interview()
    first.save(PracticeRecord(result="passed", mistakes=0))
    first.save(record(first.study.question()))
    first.mark_draw("rent")
    assert first.progress() == InterviewProgress(frozenset({"income"}), {"rent": 1}, practised=True)
    assert tablet.start_interview().progress() == tablet.start_interview("2").progress() == InterviewProgress()


def test_a_double_tap_keeps_the_first_record_once(office, tablet):
    journal = tablet.start_interview("1")
    for answer, trust in ((True, "fully"), (False, "little")):
        journal.save(record(journal.study.question(), answer))
        journal.save(ClosingRecord(trust=trust))
    assert [journal.finish(), journal.finish()] == ["partial", "partial"]
    deliver(tablet, office)
    assert [(row["answer"], row["trust"]) for row in picture(office)["answers"]] == [(1, "fully")]


def test_nothing_can_be_added_to_an_interview_that_has_ended(tablet):
    journal = tablet.start_interview("1")
    assert journal.finish() == "refused"
    with pytest.raises(StoreError, match="has ended"):
        journal.save(record(journal.study.question()))


def test_draws_left_unanswered_at_a_break_off_reach_the_office(office, tablet):
    journal = tablet.start_interview("1")
    for _ in range(3):
        journal.mark_draw("income")
    journal.finish()
    deliver(tablet, office)
    assert [(row["outcome"], row["voided_draws"]) for row in picture(office)["interviews"]] == [("refused", 3)]


@pytest.mark.parametrize("set_back", [3600, 5 * 365 * 86400])
def test_order_and_durations_survive_a_clock_set_back_and_the_interviews_are_flagged(office, tablet, clock, set_back):
    before = interview(tablet, "1")
    clock.wait(600)
    during = tablet.start_interview("2")
    clock.wait(100)
    clock.time -= set_back
    during.save(record(during.study.question()))
    clock.wait(20)
    during.finish()
    after = interview(tablet, "3")
    clock.time += set_back
    assert "Interviews made with a wrong clock: 2." in deliver(tablet, office).notes
    rows = picture(office)["interviews"]
    found = [(row["id"], row["seconds"], row["wrong_clock"]) for row in rows]
    assert found == [(before, 0, False), (during.id, 120, True), (after, 0, True)]
    assert rows[2]["started"] < rows[0]["started"] < rows[2]["steady_start"]


@pytest.mark.parametrize("error", [-10 * 365 * 86400, 10 * 365 * 86400])
def test_a_clock_that_was_wrong_from_the_start_is_flagged_and_does_not_stretch_the_calendar(
    office, tablet, clock, error
):
    clock.time += error
    interview(tablet, "1")
    clock.time -= error
    deliver(tablet, office)
    (row,) = picture(office)["interviews"]
    assert row["wrong_clock"]
    assert abs(row["day"] - local_time(clock.time).date()).days <= 1
