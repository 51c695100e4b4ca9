import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from rrt_field.errors import RrtFieldError, StoreError, WrongSecretError
from rrt_field.storage.formats import STORE_FORMAT
from rrt_field.storage.keys.rules import check_new_passphrase, check_new_pin
from rrt_field.storage.office.office import Office
from rrt_field.storage.tablet.tablet import Tablet
from rrt_field.storage.vault.database import Database
from rrt_field.storage.vault.lock import InUseError
from tests.offices import PASSPHRASE, default_study, deliver, files_in, interview, picture


@pytest.fixture(params=["office", "tablet"])
def closed(request, office, tablet):
    interview(tablet, "1")
    deliver(tablet, office)
    store = {"office": office, "tablet": tablet}[request.param]
    store.close()
    return store


def refused_untouched(store, error, message, passphrase=PASSPHRASE):
    before = files_in(store.folder)
    with pytest.raises(error, match=message):
        type(store).open(store.folder, passphrase)
    assert files_in(store.folder) == before


def test_a_wrong_passphrase_changes_nothing_and_the_right_one_still_opens(closed):
    refused_untouched(closed, WrongSecretError, "not the passphrase", "wrong horse")
    with type(closed).open(closed.folder, PASSPHRASE) as store:
        assert store.study.id == "wages"


@pytest.mark.parametrize("kind", [Office, Tablet])
def test_a_missing_store_is_not_made_anew(tmp_path, kind):
    with pytest.raises(StoreError, match="There is no"):
        kind.open(tmp_path / "card" / "store", PASSPHRASE)
    assert not (tmp_path / "card").exists()


@pytest.mark.parametrize(
    ("harm", "message"),
    [
        (lambda path: path.unlink(), "missing or empty"),
        (lambda path: path.write_bytes(b""), "missing or empty"),
        (lambda path: path.write_bytes(b"?"), "damaged"),
        (lambda path: path.write_bytes(path.read_bytes()[:5000]), "damaged"),
        (lambda path: path.write_bytes(bytes(4096) + path.read_bytes()[4096:]), "damaged"),
    ],
)
def test_an_unreadable_database_resets_nothing(closed, harm, message, capfd):
    harm(closed.folder / "store.db")
    refused_untouched(closed, StoreError, message)
    assert capfd.readouterr().err == ""


@pytest.mark.parametrize("content", [b"", b"{", b"[1]", b'{"format": 1}', b"\xff\xfe", b"[" * 100_000])
def test_a_damaged_header_resets_nothing(closed, content):
    (closed.folder / "store.json").write_bytes(content)
    refused_untouched(closed, StoreError, "damaged")


def test_a_newer_header_is_refused_before_any_passphrase(closed):
    (closed.folder / "store.json").write_text(json.dumps({"format": STORE_FORMAT + 1, "laid out": "differently"}))
    refused_untouched(closed, StoreError, "newer version", "any passphrase")


def test_a_newer_database_is_refused_untouched(closed):
    with closed.reopened(closed.folder) as store:
        store.database.run("PRAGMA user_version = 99")
    refused_untouched(closed, StoreError, "newer version")


def test_a_tablet_store_is_not_taken_for_an_office(tablet):
    with pytest.raises(StoreError, match="holds no office"):
        Office.open(tablet.folder, PASSPHRASE)


def test_an_office_is_never_made_over_existing_files(office):
    before = files_in(office.folder)
    with pytest.raises(StoreError, match="already exists"):
        Office.create(office.folder, default_study(), PASSPHRASE)
    assert files_in(office.folder) == before


def test_a_real_office_stretches_its_passphrase_and_forgives_how_accents_are_composed(tmp_path):
    Office.create(tmp_path / "real", default_study(), "žluťoučký kůň").close()
    assert json.loads((tmp_path / "real/store.json").read_text())["secret"]["effort"] == {"passes": 4, "mebibytes": 64}
    Office.open(tmp_path / "real", "z\u030clut\u030couc\u030cky\u0301 ku\u030an\u030c").close()


def test_a_second_opening_is_refused_until_the_first_closes(office):
    with pytest.raises(InUseError, match="another rrt-field window"):
        Office.open(office.folder, PASSPHRASE)
    office.close()
    Office.open(office.folder, PASSPHRASE).close()


def test_the_lock_dies_with_its_process(closed):
    script = (
        "import pathlib, sys; from rrt_field.storage.vault.lock import FolderLock; "
        "lock = FolderLock(pathlib.Path(sys.argv[1])); print(flush=True); input()"
    )
    command = [sys.executable, "-c", script, closed.folder]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as holder:
        holder.stdout.readline()
        refused_untouched(closed, InUseError, "Close that first")
        holder.kill()
    type(closed).open(closed.folder, PASSPHRASE).close()


def test_a_locked_office_gives_nothing(office):
    office.close()
    with pytest.raises(StoreError, match="locked"):
        picture(office)
    with pytest.raises(StoreError, match="locked"):
        office.set_passphrase("behind its back")


def test_stores_can_be_used_from_several_threads_at_once(office, tablet):
    def work(number):
        interview(tablet)
        deliver(tablet, office)

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(work, range(12)))
    assert [row["outcome"] for row in picture(office)["interviews"]] == ["complete"] * 12


def test_a_migration_keeps_the_data_and_one_that_fails_leaves_no_trace(tmp_path):
    path, key = tmp_path / "any.db", bytes(32)
    first = ["CREATE TABLE notes (text TEXT)", "INSERT INTO notes VALUES ('kept')"]
    second = ["ALTER TABLE notes ADD COLUMN pages DEFAULT 3"]
    Database(path, key, [first], create=True).close()
    with pytest.raises(StoreError):
        Database(path, key, [first, [*second, "DELETE FROM notes", "not a statement"]])
    database = Database(path, key, [first, second])
    assert database.rows("SELECT * FROM notes") == [("kept", 3)]
    database.close()


@pytest.mark.parametrize(
    ("check", "first", "second", "message"),
    [
        (check_new_passphrase, "correct horse", "correct hoarse", "differ"),
        (check_new_passphrase, "short", "short", "at least 8"),
        (check_new_pin, "1234", "1243", "differ"),
        (check_new_pin, "12a4", "12a4", "digits"),
        (check_new_pin, "123", "123", "4 to 12"),
    ],
)
def test_a_slip_in_a_new_passphrase_or_pin_is_caught(check, first, second, message):
    with pytest.raises(RrtFieldError, match=message):
        check(first, second)
