"""The choice of one member, and the interviewer's answers before and after they are locked."""

import zipfile
from collections import Counter
from dataclasses import replace

import pytest

from rrt_field.errors import RrtFieldError, StoreError
from rrt_field.fieldwork.cases.case_list import assign
from rrt_field.fieldwork.decisions.study_versions import update_study
from rrt_field.fieldwork.monitoring.overview import monitor
from rrt_field.fieldwork.snapshot.snapshot import take_snapshot
from rrt_field.interview.machine import Interview
from rrt_field.interview.opening import Opening
from rrt_field.storage.tablet.households import Member
from rrt_field.storage.transfer.contents import decode_interview
from rrt_field.storage.vault.archive import write_rescue_file
from tests.households import UNSURE, WORKER, choose, hand_over, household_study, open_up, visit
from tests.offices import copy_of, deliver, files_in, make_office, make_tablet, picture, refresh
from tests.storage.test_secrecy import decrypted


@pytest.fixture
def office(tmp_path):
    with make_office(tmp_path / "office", household_study(), cases=6) as office:
        yield office


def test_each_eligible_member_is_equally_likely_and_no_other_is_ever_chosen(tablet):
    members, chosen = [Member("", age) for age in (17, 18, 3, 45, 80)], Counter()
    with tablet.database.transaction():
        for _ in range(600):
            tablet.households.keep(None, members)
            chosen[tablet.households.choose(None).chosen.age] += 1
            tablet.households.end_walk_up()
    # The system's own randomness: 200 ± 70 is six standard deviations.
    assert chosen.keys() == {18, 45, 80} and all(130 < count < 270 for count in chosen.values())


def test_the_choice_survives_a_crash_a_call_back_a_kit_and_a_move_to_another_tablet(office, tablet, tmp_path):
    first = choose(tablet, "1", *range(20, 60))
    with copy_of(tablet, tmp_path / "after a crash") as restarted:
        assert restarted.households.choose("1") == first
    tablet.record_visit("1", "no_contact")
    deliver(tablet, office)
    refresh(tablet, office)
    assert tablet.households.choose("1") == first
    assign(office, ["1"], "Ben")
    with make_tablet(tmp_path / "ben", office, "Ben") as other:
        moved = other.households.choose("1")
        assert (moved.chosen.age, moved.chosen.name, moved.listing) == (first.chosen.age, "", first.listing)


def test_no_interview_starts_before_the_choice_and_the_list_is_fixed_once_one_has(tablet):
    with pytest.raises(RrtFieldError, match="List the household first"):
        tablet.start_interview("1")
    assert choose(tablet, "1", 12).chosen is None
    roster = choose(tablet, "1", 30)
    tablet.start_interview("1")
    with pytest.raises(StoreError, match="has begun"):
        tablet.households.keep("1", [*roster.members, Member("Late", 50)])


def test_a_change_after_the_choice_keeps_it_and_is_flagged_and_so_is_a_second_choice(office, tablet):
    added, swapped, ruled_out, untouched = (choose(tablet, case_id, 30, 60) for case_id in "1234")
    assert tablet.households.keep("1", [Member("Forgotten", 70), *added.members]).chosen == added.chosen
    names = reversed([each.name for each in swapped.members])
    tablet.households.keep("2", [replace(each, name=name) for each, name in zip(swapped.members, names, strict=True)])
    assert tablet.households.keep("3", [each for each in ruled_out.members if each != ruled_out.chosen]).chosen is None
    tablet.households.keep("4", untouched.members)
    for case_id in "1234":
        tablet.households.choose(case_id)
        tablet.start_interview(case_id)
    deliver(tablet, office)
    snapshot = take_snapshot(office)
    assert snapshot.interviews.list_changed.tolist() == [True, True, True, False]
    assert snapshot.interviews.chosen_again.tolist() == [False, False, True, False]
    assert snapshot.table.columns["eligible_members"].cells() == ["2", "2", "1", "2", "", ""]
    (flag,) = monitor(snapshot).flags
    assert (flag.interviewer, flag.explanation[:15]) == ("Ana", "In 3 households")


def test_names_reach_neither_the_office_nor_a_rescue_file_and_go_with_their_case(office, tablet, tmp_path):
    for case_id in "12":
        tablet.households.keep(case_id, [Member(f"Quillfeather {case_id}", 30)])
        tablet.households.choose(case_id)
    tablet.start_interview("1")
    deliver(tablet, office)
    assert b"Quillfeather" not in decrypted(office) + decrypted(tablet) + b"".join(files_in(tmp_path).values())
    size = (tablet.folder / "names.box").stat().st_size
    assign(office, ["2"], "Ben")
    refresh(tablet, office)
    assert tablet.households.roster("1").chosen.name == "Quillfeather 1"
    assert (tablet.folder / "names.box").stat().st_size < size
    tablet.close()
    write_rescue_file(tablet.folder, tmp_path / "a.rrtrescue")
    assert sorted(zipfile.ZipFile(tmp_path / "a.rrtrescue").namelist()) == ["store.db", "store.json"]


def test_the_interviewers_answers_survive_a_crash_until_they_are_locked_and_are_then_unreadable(tablet, tmp_path):
    choose(tablet, "1")
    journal = tablet.start_interview("1")
    opening = open_up(journal, WORKER | {"job": "Zebra keeper"})
    with copy_of(tablet, tmp_path / "after a crash") as restarted:
        again = Opening(restarted.resume_interview(journal.id), "en")
        assert again.given(journal.study.question("job")).response.answer == "Zebra keeper"
    opening.lock()
    assert b"Zebra" not in decrypted(tablet) and not Opening(journal, "en").needed
    with pytest.raises(StoreError, match="locked"):
        journal.keep_drafts([])


def test_an_answer_that_a_changed_filter_leaves_out_is_never_sealed(office, tablet):
    choose(tablet, "2")
    journal = tablet.start_interview("2")
    opening = open_up(journal, WORKER | {"job": "Zebra keeper"})
    opening.answer(journal.study.question("employed"), "no")
    opening.lock()
    assert [each.id for each in Interview(journal, "en").questions] == ["rent"]
    deliver(tablet, office)
    assert b"Zebra" not in decrypted(office)


def test_a_finished_interview_looks_the_same_on_the_tablet_whatever_was_skipped_declined_or_not_known(office, tablet):
    update_study(office, household_study(interview={"explanation": False, "sources": ["generator"]}))
    refresh(tablet, office)
    outcomes = [
        visit(tablet, "2", job="é" * 200),
        visit(tablet, "4", employed="no"),
        visit(tablet, "6", job=None, wage=UNSURE),
        visit(tablet, "1", employed=UNSURE),
    ]
    stored = map(decode_interview, tablet.database.column("SELECT content FROM interviews"))
    assert len({tuple((part, len(box)) for part, box in each.parts) for each in stored}) == 1
    assert outcomes == ["complete"] * 4 and not tablet.database.column("SELECT 1 FROM openings")
    deliver(tablet, office)
    interviews = take_snapshot(office).interviews
    assert interviews.practice.cells() == ["skipped", "", "skipped", ""]
    assert interviews.trust.cells() == ["fully", "fully", "fully", ""]


def test_an_interview_that_is_ended_early_keeps_what_the_interviewer_entered(office, tablet):
    for case_id, answers in (("1", [None]), ("2", [None, 33.0])):
        choose(tablet, case_id)
        journal = tablet.start_interview(case_id)
        opening = Opening(journal, "en")
        for answer in answers:
            opening.answer(opening.first_unanswered(), answer)
        journal.finish()
    deliver(tablet, office)
    assert picture(office)["table"]["case_outcome"][:2] == ["refused", "partial"]
    assert take_snapshot(office).table.answers["age"].given(1) == 33


def test_a_resumed_hand_over_still_skips_what_the_filter_left_out(tablet, tmp_path):
    choose(tablet, "2")
    journal = tablet.start_interview("2")
    open_up(journal, WORKER | {"employed": "no"}).lock()
    with copy_of(tablet, tmp_path / "after a crash") as restarted:
        resumed = restarted.start_interview("2")
        hand_over(resumed, {"rent": 500.0})
        assert resumed.finish() == "complete"
