import pytest

from rrt_field.fieldwork.decisions.review import review
from rrt_field.fieldwork.monitoring.overview import monitor
from rrt_field.fieldwork.monitoring.rates import outcome_rates
from rrt_field.fieldwork.snapshot.snapshot import take_snapshot
from rrt_field.interview.records import ClosingRecord, PracticeRecord
from tests.offices import SetClock, default_study, deliver, interview, make_office, make_tablet, record


def test_rates_equal_the_example_of_the_r_package_outcomerate():
    outcomes = {"complete": 4, "partial": 2, "refused": 1, "no_contact": 1, "other": 1, "not_eligible": 1, "unknown": 2}
    rates = {rate.code: rate.value for rate in outcome_rates(outcomes)}
    assert rates == pytest.approx({"RR1": 0.364, "RR3": 0.370, "COOP1": 0.5, "REF1": 0.091, "CON1": 0.727}, abs=5e-4)


def test_an_empty_office_has_no_rates_and_no_flags(tmp_path):
    monitoring = monitor(take_snapshot(make_office(tmp_path / "office")))
    assert [rate.value for rate in monitoring.rates] == [None] * 5
    assert monitoring.flags == ()


def test_outcomes_are_counted_by_interviewer_stratum_and_day(tmp_path):
    office = make_office(tmp_path / "office", default_study(design={"strata": "region", "weight": "w"}), cases=6)
    tablet = make_tablet(tmp_path / "tablet", office)
    for case_id in "123":
        interview(tablet, case_id)
    tablet.refuse_consent("4")
    tablet.record_visit("5", "not_eligible")
    deliver(tablet, office)

    progress = monitor(take_snapshot(office)).progress

    assert progress.by_interviewer == {"Ana": {"complete": 3, "refused": 1, "not_eligible": 1, "": 1}}
    assert progress.by_stratum == {
        "North": {"complete": 1, "refused": 1, "": 1},
        "South": {"complete": 2, "not_eligible": 1},
    }
    assert sum(progress.by_day.values()) == 3


def test_without_a_case_list_the_rates_come_from_walk_ups_that_count(tmp_path):
    office = make_office(tmp_path / "office")
    tablet = make_tablet(tmp_path / "tablet", office)
    for _ in range(4):
        interview(tablet)
    tablet.refuse_consent(None)
    deliver(tablet, office)
    review(office, take_snapshot(office).interviews.number[:1].tolist(), "rejected", "A test run")
    assert monitor(take_snapshot(office)).outcomes == {"complete": 3, "refused": 1}


def test_a_clock_set_back_is_flagged(tmp_path):
    office, clock = make_office(tmp_path / "office", cases=2), SetClock()
    tablet = make_tablet(tmp_path / "tablet", office, clock=clock)
    interview(tablet, "1")
    clock.time -= 3 * 365 * 86_400
    interview(tablet, "2")
    deliver(tablet, office)
    assert [(flag.interviewer, flag.title) for flag in monitor(take_snapshot(office)).flags] == [("Ana", "Wrong clock")]


def test_practice_and_trust_are_counted_by_interviewer_and_language(tmp_path):
    office = make_office(tmp_path / "office")
    tablet = make_tablet(tmp_path / "tablet", office)
    for result, trust in (("passed", "fully"), ("failed", "little"), ("skipped", None)):
        journal = tablet.start_interview()
        for part in (
            PracticeRecord(result=result, mistakes=0),
            record(office.study.question()),
            ClosingRecord(trust=trust),
        ):
            journal.save(part)
        journal.finish()
    deliver(tablet, office)

    monitoring = monitor(take_snapshot(office))

    groups = (*monitoring.understanding_by_interviewer, *monitoring.understanding_by_language)
    counted = [
        (each.group, each.interviews, each.practised, each.felt_protected, each.asked_about_trust) for each in groups
    ]
    assert counted == [("Ana", 3, 2, 1, 2), ("en", 3, 2, 1, 2)]
