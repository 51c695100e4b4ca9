import struct
import tempfile

import msgspec
import pytest
from msgspec.structs import replace

from rrt_field.errors import TransferError
from rrt_field.fieldwork.cases.case_list import assign, import_cases
from rrt_field.fieldwork.decisions.review import review
from rrt_field.fieldwork.transfer.kits import write_kits
from rrt_field.interview.records import ClosingRecord, PracticeRecord
from rrt_field.storage.office.bundles import merge_bundle
from rrt_field.storage.transfer.contents import Batch, Parcel
from rrt_field.storage.transfer.sealing import seal_record
from rrt_field.storage.vault.archive import write_rescue_file
from rrt_field.tables.inputs.cases import CaseList
from rrt_field.techniques.base import Response
from tests.offices import PASSPHRASE, deliver, files_in, interview, make_office, make_tablet, picture, record
from tests.studies import KEYS, question, study

AMOUNT = 48_271_930.0
WORDS = ("Quillfeather", "Zebrawood Close", "Marmalade", "Porcupine", "Xylophone", PASSPHRASE)


def forms_of(number):
    return [f"{number:.0f}".encode(), *(struct.pack(layout, number) for layout in ("<d", ">d"))]


def decrypted(store):
    tables = store.database.column("SELECT name FROM sqlite_schema WHERE type = 'table'")
    return msgspec.msgpack.encode([store.database.rows(f"SELECT * FROM {table}") for table in tables])


def test_marker_values_are_in_no_file_and_answers_not_even_in_the_unlocked_tablet(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.setenv("SQLITE_TMPDIR", str(tmp_path))
    asked = study(question("direct"), question("disclosed", "rent", upper=10**8, step=1000))
    with make_office(tmp_path / "office", asked) as office:
        import_cases(office, CaseList([WORDS[0]], [WORDS[1]], {"name": [WORDS[2]]}))
        assign(office, [WORDS[0]], "Ana")
        write_kits(office, tmp_path / "stick")
        with make_tablet(tmp_path / "tablet", office) as tablet:
            with tablet.database.transaction():
                tablet.record_visit(WORDS[0], note=WORDS[3])
                interview(tablet, WORDS[0], income=AMOUNT, rent=Response(True, AMOUNT + 70))
                on_disk = files_in(tmp_path)
                assert tablet.folder / "store.db-journal" in on_disk
            tablet.write_bundle(tmp_path / "stick")
            deliver(tablet, office)
            on_tablet = decrypted(tablet)
        review(office, [1], "rejected", WORDS[4])
        write_rescue_file(tablet.folder, tmp_path / "stick/a.rrtrescue")
        office.back_up(tmp_path / "stick/a.rrtbackup")
        in_office = decrypted(office)
    answers = [*forms_of(AMOUNT), *forms_of(AMOUNT + 70)]
    words = [word.encode(encoding) for word in WORDS for encoding in ("utf-8", "utf-16-le")]
    assert sum(marker in in_office for marker in answers) == 2 and WORDS[3].encode() in on_tablet
    assert [marker for marker in answers if marker in on_tablet] == []
    everything = [*on_disk.items(), *files_in(tmp_path).items()]
    assert [(path, marker) for path, content in everything for marker in answers + words if marker in content] == []


def test_every_sealed_record_has_one_length_and_none_repeats(office):
    choices = ["a", "a very long answer " * 4]
    asked = study(*(question(name, name) for name in KEYS if name != "choice"), question("choice", choices=choices))
    records = [PracticeRecord(result="failed", mistakes=10**6), ClosingRecord(trust=None)]
    for each in asked.questions:
        answers = {"yes_no": [True, True, False], "number": [0.0, -1e14], "choice": choices}
        records += [record(each, answer) for answer in (*answers[each.technique.answer_kind], None)]
    boxes = [seal_record(office.keys.public_key, bytes(16), asked, each) for each in records]
    assert {len(box) for box in boxes} == {128}
    assert len(set(boxes)) == len(boxes)


def test_a_tablet_cannot_tell_a_refusal_before_the_draw_from_an_answer(tablet):
    answering, refusing = tablet.start_interview(), tablet.start_interview()
    answering.mark_draw("income")
    answering.save(record(tablet.study.question(), True))
    refusing.save(record(tablet.study.question(), None))
    assert answering.progress() == refusing.progress()
    assert answering.finish() == refusing.finish()


@pytest.mark.parametrize("technique", ["hidden", "switching"])
def test_a_secret_amount_is_dropped_even_if_a_screen_hands_it_in(tmp_path, technique):
    with (
        make_office(tmp_path / "o", study(question(technique))) as office,
        make_tablet(tmp_path / "t", office) as tablet,
    ):
        interview(tablet, income=Response(True, 31_410.0, "below"))
        deliver(tablet, office)
        assert [(row["answer"], row["threshold"]) for row in picture(office)["answers"]] == [(1, None)]


def test_a_sealed_answer_that_turns_up_in_another_interview_is_refused(office, tablet):
    interview(tablet, "1")
    interview(tablet, "2")
    with tablet.bundle() as bundle:
        first, second = (each for batch in bundle.batches for each in batch.interviews)
    mixed_up = Batch(interviews=[first, replace(second, parts=first.parts)])
    with pytest.raises(TransferError, match="not its own"):
        merge_bundle(office, Parcel(bundle.office_id, bundle.kit_id, bundle.heading, [mixed_up]))
    assert picture(office)["interviews"] == []
