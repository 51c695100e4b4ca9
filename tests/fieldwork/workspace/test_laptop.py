import subprocess
import sys

import pytest

from rrt_field.errors import StoreError, WrongSecretError
from rrt_field.fieldwork.cases.case_list import assign
from rrt_field.fieldwork.workspace.data_folder import Workspace
from rrt_field.fieldwork.workspace.laptop import change_passphrase, recover_office, sync
from rrt_field.fieldwork.workspace.study_folder import StudyEntry
from rrt_field.storage.office.office import Office
from rrt_field.storage.tablet.tablet import Tablet
from rrt_field.storage.vault.lock import InUseError
from tests.offices import PASSPHRASE, interview, make_laptop, picture


@pytest.fixture
def laptop():
    office, tablet = make_laptop(cases=2)
    with office, tablet:
        yield office, tablet, Workspace().entries()[0]


def test_interviews_go_on_while_the_office_is_locked_and_the_two_stores_keep_in_step(laptop):
    office, tablet, entry = laptop
    office.close()
    interview(tablet, "1")
    with Office.open(entry.office_folder, PASSPHRASE) as office:
        assign(office, ["2"], "Ben")
        assert sync(office, tablet).new == len(picture(office)["interviews"]) == 1
    assert ([case.id for case in tablet.cases()], tablet.counts().unacknowledged) == (["1"], 0)


def test_one_passphrase_keeps_opening_both_stores(laptop):
    office, tablet, entry = laptop
    with pytest.raises(WrongSecretError):
        change_passphrase(office, "wrong horse", "second phrase", tablet)
    change_passphrase(office, PASSPHRASE, "second phrase", tablet)
    tablet.check_passphrase("second phrase")
    office.close()
    with pytest.raises(InUseError):
        recover_office(entry, office.recovery_key, "third phrase")
    Office.open(entry.office_folder, "second phrase").close()
    tablet.close()
    recover_office(entry, office.recovery_key, "third phrase").close()
    with Tablet.open(entry.tablet_folder, "third phrase") as tablet, Office.open(office.folder, "third phrase"):
        assert len(tablet.cases()) == 2


def test_a_damaged_tablet_store_does_not_keep_the_office_from_being_recovered(laptop):
    office, tablet, entry = laptop
    office.close()
    tablet.close()
    (tablet.folder / "store.db").write_bytes(b"?")
    with recover_office(entry, office.recovery_key, "second phrase") as recovered:
        assert len(picture(recovered)["cases"]) == 2


def test_a_tablet_of_another_office_is_not_synced(laptop, tablet):
    with pytest.raises(StoreError, match="another office"):
        sync(laptop[0], tablet)


def test_studies_are_listed_without_a_passphrase_and_a_damaged_one_hides_no_other(laptop):
    office, _, entry = laptop
    for store in make_laptop():
        store.close()
        (store.folder / "store.json").write_text("?")
    good, bad = Workspace().entries()
    assert (good.title, good.has_tablet, good.problem) == ("Household wages", True, None)
    assert "damaged" in bad.problem
    assert StudyEntry.at(office.folder) == StudyEntry.at(entry.folder) == good
    assert Workspace(demo=True).entries() == []


def test_a_second_window_is_refused():
    with Workspace().lock(), pytest.raises(InUseError):
        Workspace().lock()


@pytest.mark.parametrize(
    ("modules", "heavy"),
    [
        ("rrt_field.fieldwork.workspace.data_folder, rrt_field.fieldwork.demo", {"numpy", "sqlcipher3"}),
        ("rrt_field.fieldwork.workspace.creating", {"scipy", "rrt_field.tables", "rrt_field.analysis"}),
    ],
)
def test_the_interviewers_path_stays_light(modules, heavy):
    script = f"import sys, {modules}; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert heavy & set(loaded) == set()
