import tracemalloc
from types import SimpleNamespace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rrt_field.errors import RrtFieldError, TransferError, WrongSecretError
from rrt_field.fieldwork.cases.case_list import assign
from rrt_field.fieldwork.transfer.bundles import import_bundles
from rrt_field.fieldwork.transfer.kits import write_kits
from rrt_field.fieldwork.workspace.data_folder import Workspace
from rrt_field.storage import formats
from rrt_field.storage.keys.derivation import SLIGHT
from tests.offices import PASSPHRASE, PIN, files_in, interview, make_office, make_tablet


@pytest.fixture(scope="module")
def field(tmp_path_factory):
    """A bundle and a kit that would each change their store."""
    folder = tmp_path_factory.mktemp("field")
    with make_office(folder / "office", cases=3) as office, make_tablet(folder / "tablet", office) as tablet:
        interview(tablet, "1")
        tablet.record_visit("2", "no_contact")
        assign(office, ["3"], "Ben")
        (kit,) = write_kits(office, folder, ["Ana"])
        bundle = tablet.write_bundle(folder).path.read_bytes()
        yield SimpleNamespace(
            office=office, tablet=tablet, folder=folder, bundle=bundle, kit=kit.path.read_bytes(), code=kit.code
        )


def flipped(content, place, bits):
    return content[:place] + bytes([content[place] ^ bits]) + content[place + 1 :]


def harmed(content):
    places = st.integers(0, len(content) - 1)
    return st.one_of(
        places.map(lambda place: content[:place]),
        st.builds(flipped, st.just(content), places, st.integers(1, 255)),
        st.builds(lambda place, size: content[:place] + content[place + size :], places, st.integers(1, 500)),
        st.builds(
            lambda place, more: content[: place + 1] + more + content[place + 1 :], places, st.binary(min_size=1)
        ),
    )


def bundle_refusal(field, content):
    path, before = field.folder / "from-ana.rrtbundle", files_in(field.office.folder)
    path.write_bytes(content)
    (report,) = import_bundles(field.office, [path])
    assert report.name == path.name and report.refused
    assert files_in(field.office.folder) == before
    return report.refused


def kit_refusal(field, content):
    path, before = field.folder / "for-ana.rrtkit", files_in(field.tablet.folder)
    path.write_bytes(content)
    with pytest.raises(TransferError) as refusal:
        field.tablet.load_kit(path)
    assert files_in(field.tablet.folder) == before
    return str(refusal.value)


@given(st.data())
def test_any_harm_to_a_bundle_is_refused_by_name(field, data):
    bundle_refusal(field, data.draw(harmed(field.bundle)))


@given(st.data())
def test_any_harm_to_a_kit_is_refused_by_a_tablet_new_or_old(field, data):
    kit_refusal(field, data.draw(harmed(field.kit)))
    workspace = Workspace(field.folder / "home", effort=SLIGHT)
    with pytest.raises(RrtFieldError):
        workspace.create_tablet(field.folder / "for-ana.rrtkit", field.code, PASSPHRASE, PIN)
    assert files_in(workspace.folder) == {}


def test_every_single_cut_and_changed_byte_is_refused(field):
    for refusal, content in ((bundle_refusal, field.bundle), (kit_refusal, field.kit)):
        for place in range(len(content)):
            refusal(field, content[:place])
            refusal(field, flipped(content, place, 1 << place % 8))


def test_files_from_a_newer_version_are_named_as_such(field):
    newer = (formats.TRANSFER_FORMAT + 1).to_bytes(2) + b"anything at all"
    assert "newer version" in bundle_refusal(field, field.bundle[:8] + newer)
    assert "newer version" in kit_refusal(field, field.kit[:8] + newer)


def test_a_kit_and_a_bundle_are_not_mistaken_for_each_other(field):
    assert "it is a kit" in bundle_refusal(field, field.kit)
    assert "it is a bundle" in kit_refusal(field, field.bundle)


def test_oversized_input_is_refused_without_being_read(field):
    huge = field.folder / "huge"
    first_frame = 12 + int.from_bytes(field.bundle[10:12]) + 24
    tracemalloc.start()
    with huge.open("wb") as file:
        file.write(field.bundle[:first_frame] + (formats.LARGEST_FRAME + 1).to_bytes(4))
        file.truncate(2 * formats.LARGEST_FRAME)
    assert "damaged" in import_bundles(field.office, [huge])[0].refused
    with huge.open("r+b") as file:
        file.truncate(formats.LARGEST_BUNDLE + 1)
    assert "over 1,000 MB" in import_bundles(field.office, [huge])[0].refused
    with pytest.raises(TransferError, match="over 250 MB"):
        field.tablet.load_kit(huge)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    huge.unlink()
    assert peak < 1_000_000


def test_a_first_kit_needs_its_code_however_that_is_typed(office, tmp_path):
    workspace = Workspace(effort=SLIGHT)
    ana, ben = write_kits(office, tmp_path, ["Ana", "Ben"])
    with pytest.raises(WrongSecretError, match="code does not open"):
        workspace.create_tablet(ana.path, ben.code, PASSPHRASE, PIN)
    assert workspace.entry_for_kit(ana.path) is None
    typed = ana.code.lower().replace("-", " ").replace("0", "o").replace("1", "l")
    with workspace.create_tablet(ana.path, typed, PASSPHRASE, PIN) as tablet:
        assert (tablet.interviewer, len(tablet.cases())) == ("Ana", 6)
    assert workspace.entry_for_kit(ana.path).tablet_folder == tablet.folder
    assert workspace.entry_for_kit(ben.path) is None


def test_stale_and_foreign_kits_are_refused(office, tablet, tmp_path):
    old, other = write_kits(office, tmp_path / "monday", ["Ana", "Ben"])
    tablet.load_kit(write_kits(office, tmp_path / "tuesday", ["Ana"])[0].path)
    with make_office(tmp_path / "elsewhere") as elsewhere:
        (foreign,) = write_kits(elsewhere, tmp_path / "foreign")
        assert "another office" in import_bundles(elsewhere, [tablet.write_bundle(tmp_path).path])[0].refused
    for kit, message in ((old, "older"), (other, "another interviewer"), (foreign, "another office")):
        with pytest.raises(TransferError, match=message):
            tablet.load_kit(kit.path)


def test_a_new_kit_replaces_only_the_same_interviewers_file(office, tmp_path):
    names = ["A/B", "A:B", "../..", "عائشة"]
    first = [kit.path for kit in write_kits(office, tmp_path / "stick", names)]
    assert [kit.path for kit in write_kits(office, tmp_path / "stick", names[::-1])] == first[::-1]
    assert sorted((tmp_path / "stick").iterdir()) == sorted(set(first)) and len(set(first)) == 4
