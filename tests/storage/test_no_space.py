"""Writes that really fail, at every size of file, by the system's limit on how large a file may grow."""

import random
from contextlib import contextmanager

import pytest

from rrt_field.errors import StoreError
from rrt_field.fieldwork.transfer.bundles import import_bundles
from rrt_field.fieldwork.transfer.kits import write_kits
from rrt_field.fieldwork.workspace.data_folder import Workspace
from rrt_field.storage.keys.derivation import SLIGHT
from tests.offices import PASSPHRASE, PIN, default_study, deliver, files_in, interview, picture, record

resource = pytest.importorskip("resource")


@contextmanager
def room_for(size):
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


def test_a_failed_write_is_never_taken_for_saved_and_a_retry_works(office, tablet):
    rng, failures, answers = random.Random(3), 0, [number % 3 == 0 for number in range(60)]

    def retried(step, *arguments):
        nonlocal failures
        try:
            with room_for(rng.randrange((tablet.folder / "store.db").stat().st_size + 8192)):
                return step(*arguments)
        except StoreError as error:
            assert "Nothing was saved or lost" in str(error)
            failures += 1
            return step(*arguments)

    for answer in answers:
        journal = retried(tablet.start_interview)
        retried(journal.mark_draw, "income")
        assert journal.progress().draws == {"income": 1}
        retried(journal.save, record(tablet.study.question(), answer))
        retried(journal.finish)
        retried(tablet.record_visit, "1")
    assert failures > 100
    tablet.database.check_whole()
    deliver(tablet, office)
    found = picture(office)
    assert [row["answer"] for row in found["answers"]] == answers
    assert [(row["finished"], row["cloned"]) for row in found["interviews"]] == [(True, False)] * 60
    assert len(found["visits"]) == tablet.case("1").visits == 60


def test_a_full_tablet_still_opens_and_its_pin_still_ends_the_hand_over(tablet):
    interview(tablet, "1")
    tablet.close()
    with room_for(0), tablet.reopened(tablet.folder) as again:
        assert [again.pin.check("0000"), again.pin.check(PIN), again.counts().interviews] == [False, True, 1]


def test_a_full_stick_keeps_its_earlier_files_and_gets_no_half_of_one(office, tablet, tmp_path):
    stick = tmp_path / "stick"
    writes = [
        lambda: write_kits(office, stick),
        lambda: tablet.write_bundle(stick / "ana.rrtbundle"),
        lambda: office.back_up(stick / "office.rrtbackup"),
    ]
    for write in writes:
        write()
        before = files_in(stick)
        with room_for(300), pytest.raises(StoreError):
            write()
        assert files_in(stick) == before


def test_an_import_without_room_changes_nothing_until_there_is_room(office, tablet, tmp_path):
    with tablet.database.transaction():
        for _ in range(150):
            interview(tablet)
    bundle, before = tablet.write_bundle(tmp_path).path, picture(office)
    for size in range(0, 10**6, 8192):
        with room_for(size):
            (report,) = import_bundles(office, [bundle])
        if report.refused is None:
            break
        assert "free space" in report.refused
        assert picture(office) == before
    assert size > 100_000 and report.new == len(picture(office)["interviews"]) == 150


def test_an_office_that_could_not_be_made_whole_is_not_there_at_all():
    workspace = Workspace(effort=SLIGHT)
    with room_for(20_000), pytest.raises(StoreError):
        workspace.create_office(default_study(), PASSPHRASE, PIN)
    assert list(workspace.folder.iterdir()) == []
