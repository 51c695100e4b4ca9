"""How long a card took to obey would hint at the card, so nothing that is stored depends on it."""

from rrt_field.fieldwork.exports.paradata import timing_variables
from rrt_field.fieldwork.snapshot.snapshot import take_snapshot
from rrt_field.interview.machine import Interview
from rrt_field.storage.transfer.contents import decode_interview
from tests.gui.respondent.tour import BARE
from tests.offices import SetClock, deliver, make_office, make_tablet, record
from tests.studies import question, study


def sit(tablet, pondering):
    journal = tablet.start_interview()
    interview = Interview(journal, "en", clock=tablet.clock.monotonic)
    tablet.clock.wait(7)
    interview.round.choose("generator")
    interview.round.pick(0)
    tablet.clock.wait(pondering)
    interview.round.answer(True)
    interview.confirm()
    tablet.clock.wait(20)
    journal.finish()


def sit_as_older_tablets_count(tablet, pondering):
    journal = tablet.start_interview()
    tablet.clock.wait(pondering)
    journal.save(record(journal.study.questions[0], True))
    journal.finish()


def test_no_length_stamp_or_export_gives_it_back(tmp_path):
    with (
        make_office(tmp_path / "office", study(question("forced"), interview=BARE)) as office,
        make_tablet(tmp_path / "tablet", office, clock=SetClock()) as tablet,
    ):
        for pondering in (2, 45):
            sit(tablet, pondering)
        stored = map(decode_interview, tablet.database.column("SELECT content FROM interviews"))
        spans = [(each.seconds, each.end.time - each.start.time) for each in stored]
        assert spans == [(27, 27)] * 2
        sit_as_older_tablets_count(tablet, 500)
        deliver(tablet, office)
        timings = {each.name: each.values for each in timing_variables(take_snapshot(office), False)}
    assert list(timings["interview_seconds"] - timings["question_seconds"]) == [0, 0, 0]
