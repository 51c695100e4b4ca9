import zipfile

import pytest

from rrt_field.errors import StoreError, TransferError, WrongSecretError
from rrt_field.fieldwork.cases.case_list import assign
from rrt_field.fieldwork.decisions.review import review, review_log
from rrt_field.fieldwork.decisions.study_versions import update_study
from rrt_field.fieldwork.workspace.data_folder import Workspace
from rrt_field.fieldwork.workspace.recovery import back_up, recover_tablet
from rrt_field.storage.keys.derivation import SLIGHT
from rrt_field.storage.office.office import Office
from rrt_field.storage.tablet.tablet import Tablet
from rrt_field.storage.vault.archive import write_rescue_file
from tests.offices import PASSPHRASE, PIN, deliver, files_in, interview, make_office, make_tablet, picture, refresh
from tests.studies import question, study

NEW = "battery staple"


@pytest.fixture
def workspace(clock):
    return Workspace(effort=SLIGHT, clock=clock)


def test_the_recovery_key_sets_a_new_passphrase_however_it_is_typed(office):
    key, before = office.recovery_key, picture(office)
    office.close()
    Office.recover(office.folder, f" {key.lower().replace('-', ' ').replace('0', 'O')}\n", NEW).close()
    with pytest.raises(WrongSecretError):
        Office.open(office.folder, PASSPHRASE)
    with Office.open(office.folder, NEW) as again:
        assert (again.recovery_key, picture(again)) == (key, before)


def test_the_recovery_key_mends_a_lost_header(office):
    office.close()
    (office.folder / "store.json").write_bytes(bytes(100))
    Office.recover(office.folder, office.recovery_key, NEW).close()
    with Office.open(office.folder, NEW) as again:
        assert len(picture(again)["cases"]) == 6


def test_every_single_slip_in_a_recovery_key_is_called_a_slip(office):
    key = office.recovery_key.replace("-", "")
    office.check_recovery_key(key)
    for place, letter in enumerate(key):
        with pytest.raises(WrongSecretError, match="typing mistake"):
            office.check_recovery_key(key[:place] + "23"[letter == "2"] + key[place + 1 :])
    with pytest.raises(WrongSecretError, match="39 were typed"):
        office.check_recovery_key(key[1:])


def test_another_offices_recovery_key_changes_nothing(office, tmp_path):
    office.close()
    before = files_in(office.folder)
    with make_office(tmp_path / "other") as other, pytest.raises(WrongSecretError, match="another office"):
        Office.recover(office.folder, other.recovery_key, NEW)
    assert files_in(office.folder) == before


@pytest.mark.parametrize("by_key", [False, True])
def test_a_restored_backup_is_whole_and_tablets_send_again_what_it_lacks(office, tablet, workspace, tmp_path, by_key):
    interview(tablet, "1")
    deliver(tablet, office)
    review(office, [1], "approved")
    back_up(office, backup := tmp_path / "monday.rrtbackup")
    monday = picture(office)
    interview(tablet, "2")
    deliver(tablet, office)
    refresh(tablet, office)
    assert tablet.counts().unacknowledged == 0
    office.clock.wait(60)
    secret, options = (office.recovery_key, {"new_passphrase": NEW}) if by_key else (PASSPHRASE, {})
    restored, laptop = workspace.restore_office(backup, secret, PIN, **options)
    with restored, laptop:
        assert (picture(restored), review_log(restored)) == (monday, review_log(office))
        refresh(tablet, restored)
        assert deliver(tablet, restored).new == 1
        assert picture(restored) == picture(office)


def test_a_bad_backup_or_passphrase_restores_nothing(office, tablet, workspace, tmp_path):
    back_up(office, backup := tmp_path / "office.rrtbackup")
    whole = backup.read_bytes()
    with pytest.raises(WrongSecretError):
        workspace.restore_office(backup, "wrong horse", PIN)
    for content in (b"", whole[:-30], whole[:9000] + bytes([whole[9000] ^ 1]) + whole[9001:]):
        backup.write_bytes(content)
        with pytest.raises(StoreError, match=r"office\.rrtbackup is damaged"):
            workspace.restore_office(backup, PASSPHRASE, PIN)
    with zipfile.ZipFile(backup, "w") as newer:
        newer.writestr("store.json", '{"format": 99}')
    with pytest.raises(StoreError, match=r"office\.rrtbackup has format 99, from a newer version"):
        workspace.restore_office(backup, PASSPHRASE, PIN)
    assert list(workspace.folder.iterdir()) == []


def test_a_damaged_office_does_not_replace_a_good_backup(office, tmp_path):
    back_up(office, backup := tmp_path / "office.rrtbackup")
    end = 4096 * office.database.value("SELECT rootpage FROM sqlite_schema WHERE name = 'reviewed'")
    office.close()
    good, database = backup.read_bytes(), office.folder / "store.db"
    database.write_bytes(database.read_bytes()[: end - 4096] + b"x" * 4096 + database.read_bytes()[end:])
    with office.reopened(office.folder) as damaged, pytest.raises(StoreError, match="damaged"):
        back_up(damaged, backup)
    assert backup.read_bytes() == good


@pytest.mark.parametrize("order", [1, -1])
def test_the_recovery_key_and_the_tablets_rebuild_a_lost_office(office, tablet, workspace, tmp_path, order):
    interview(tablet, "1")
    tablet.record_visit("2", "refused")
    deliver(tablet, office)
    refresh(tablet, office)
    assign(office, ["5", "6"], "Ben")
    update_study(office, study(question("disclosed", alpha=0.6)))
    with make_tablet(tmp_path / "ben", office, "Ben") as ben:
        interview(ben, "5")
        deliver(ben, office)
        bundles = [each.write_bundle(tmp_path, everything=True).path for each in (tablet, ben)][::order]
    rebuilt, laptop, reports = workspace.rebuild_office(office.recovery_key, bundles, NEW, PIN)
    with rebuilt, laptop:
        assert [report.new for report in reports] == [1, 1]
        assert (picture(rebuilt), rebuilt.case_columns()) == (picture(office), office.case_columns())
        assert refresh(tablet, rebuilt).new_version
    with make_office(tmp_path / "other") as other, pytest.raises(TransferError, match="None of these"):
        workspace.rebuild_office(other.recovery_key, bundles, NEW, PIN)


@pytest.mark.parametrize("carried", ["file", "folder"])
def test_the_office_recovers_a_tablet_whose_passphrase_is_forgotten(office, tablet, tmp_path, carried):
    interview(tablet, "1")
    interview(tablet, "2", finish=False)
    tablet.close()
    write_rescue_file(tablet.folder, tmp_path / "ana.rrtrescue")
    source = tmp_path / "ana.rrtrescue" if carried == "file" else tablet.folder
    with make_office(tmp_path / "other") as other, pytest.raises(StoreError, match="not made from a kit of this"):
        recover_tablet(other, source)
    recovery = recover_tablet(office, source)
    assert (recovery.interviewer, recovery.report.new) == ("Ana", 2)
    Tablet.recover(tablet.folder, recovery.unlock_key, NEW).close()
    with Tablet.open(tablet.folder, NEW) as unlocked:
        assert deliver(unlocked, office).known == 2
