"""Real offices and tablets for tests, made quickly."""

import itertools
import random
import shutil
import tempfile
from decimal import Decimal
from pathlib import Path

from rrt_field.fieldwork.cases.case_list import assign, import_cases, spread
from rrt_field.fieldwork.snapshot.snapshot import take_snapshot
from rrt_field.fieldwork.transfer.bundles import import_bundles
from rrt_field.fieldwork.transfer.kits import build_kit, write_kits
from rrt_field.fieldwork.workspace.data_folder import Workspace
from rrt_field.fieldwork.workspace.laptop import sync
from rrt_field.interview.records import AnswerRecord
from rrt_field.storage.clock import SYSTEM_CLOCK, Clock
from rrt_field.storage.keys.derivation import SLIGHT
from rrt_field.storage.office.office import Office
from rrt_field.storage.tablet.tablet import Tablet, open_first_kit
from rrt_field.storage.transfer.contents import Batch, Parcel, SealedInterview, Stamp
from rrt_field.storage.transfer.parcel_file import BUNDLE, write_parcel
from rrt_field.storage.transfer.sealing import seal_record
from rrt_field.study.responses import TextColumn
from rrt_field.tables.inputs.cases import CaseList
from rrt_field.techniques.base import Response
from tests import studies

PASSPHRASE = "correct horse"
PIN = "2468"
REGIONS = ("North", "South")


class SetClock(Clock):
    """`wait` moves both clocks. Assigning to `time` sets the wall clock alone."""

    def __init__(self):
        self.time = SYSTEM_CLOCK.now()
        self.ticks = 0.0

    def now(self):
        return self.time

    def utc_offset(self):
        return 0

    def monotonic(self):
        return self.ticks

    def wait(self, seconds):
        self.time += seconds
        self.ticks += seconds


def default_study(**keys):
    return studies.study(studies.question("disclosed"), **keys)


def case_list(study, count, first=1):
    """Ids "1", "2", …, with an address, a region, and whatever the design needs."""
    numbers, design = range(first, first + count), study.design
    columns = {"address": [f"{n} Mill Lane" for n in numbers], "region": [REGIONS[n % 2] for n in numbers]}
    if design.strata:
        columns[design.strata] = columns["region"]
    for stage, name in enumerate(design.clusters):
        columns[name] = [str(n if stage else n // 6) for n in numbers]
    if design.weight:
        columns[design.weight] = [str(10 + 20 * (n % 2)) for n in numbers]
    if design.probability:
        columns[design.probability] = [("0.1", "0.05")[n % 2] for n in numbers]
    columns |= {name: ["1000000"] * count for name in design.population_columns}
    return CaseList([str(n) for n in numbers], columns["address"], columns)


def make_office(folder, study=None, *, cases=0, interviewers=("Ana",), clock=SYSTEM_CLOCK):
    office = Office.create(Path(folder), study or default_study(), PASSPHRASE, effort=SLIGHT, clock=clock)
    listed = case_list(office.study, cases)
    if cases:
        import_cases(office, listed, identifying={"address"})
    if interviewers:
        spread(office, listed.ids, interviewers)
    return office


def make_tablet(folder, office, interviewer="Ana", *, clock=SYSTEM_CLOCK):
    with tempfile.TemporaryDirectory() as stick:
        (kit,) = write_kits(office, Path(stick), [interviewer])
        with open_first_kit(kit.path, kit.code) as (parcel, key):
            return Tablet.create(Path(folder), parcel, key, PASSPHRASE, PIN, effort=SLIGHT, clock=clock)


def make_laptop(study=None, *, cases=0):
    office, tablet = Workspace(effort=SLIGHT).create_office(study or default_study(), PASSPHRASE, PIN)
    if cases:
        listed = case_list(office.study, cases)
        import_cases(office, listed, identifying={"address"})
        assign(office, listed.ids, tablet.interviewer)
        sync(office, tablet)
    return office, tablet


def record(question, given=..., rng=random):
    """`given` is an answer, a whole Response, or None for a refusal. By default an honest answer is made up."""
    technique = question.technique
    draw = technique.draw(rng.randrange)
    if given is ...:
        small = technique.answer_kind == "choice" or technique.bounds == (0, 1)
        given = technique.honest_answer(draw, Decimal(rng.randrange(2) if small else int(rng.lognormvariate(10, 0.4))))
    response = given if isinstance(given, Response) else technique.record(draw, given)
    drawn = bool(technique.sources)
    return AnswerRecord(
        question=question.id,
        response=response,
        language="en",
        seconds=rng.randrange(10, 40),
        source="generator" if drawn else None,
        refusal=None if response.answer is not None else "after_draw" if drawn else "before_draw",
    )


def interview(tablet, case_id=None, *, finish=True, rng=random, **responses):
    journal = tablet.start_interview(case_id)
    for question in journal.study.questions:
        journal.save(record(question, responses.get(question.id, ...), rng))
    if finish:
        journal.finish()
    return journal.id


def deliver(tablet, office):
    with tempfile.TemporaryDirectory() as stick:
        (report,) = import_bundles(office, [tablet.write_bundle(Path(stick)).path])
    assert report.refused is None, report.refused
    return report


def refresh(tablet, office):
    with tempfile.TemporaryDirectory() as stick:
        return tablet.load_kit(write_kits(office, Path(stick), [tablet.interviewer])[0].path)


def interview_all(tablet, rng):
    with tablet.database.transaction():
        for case in tablet.cases():
            interview(tablet, case.id, rng=rng)


def write_full_bundle(office, interviewer, folder, rng):
    """What a tablet would send after interviewing all its cases, made several times as fast without the tablet."""
    kit, study, tablet = build_kit(office, interviewer), office.study, rng.randbytes(16)

    def stamp(sequence):
        time = kit.heading.issued + sequence
        return Stamp(sequence, kit.heading.serial, time, time, 0)

    def sealed(case):
        own, records = rng.randbytes(16), [record(question, rng=rng) for question in study.questions]
        return SealedInterview(
            id=own,
            tablet=tablet,
            case_id=case.id,
            version=study.version,
            start=stamp(next(sequence)),
            end=stamp(next(sequence)),
            parts=tuple(enumerate(seal_record(office.keys.public_key, own, study, each) for each in records)),
            seconds=sum(each.seconds for each in records),
        )

    sequence, path = itertools.count(1), Path(folder, f"{interviewer}.rrtbundle")
    batches = [Batch(cases=each.cases, interviews=[sealed(case) for case, _ in each.cases]) for each in kit.batches]
    parcel = Parcel(kit.office_id, kit.kit_id, kit.heading, [Batch(studies=[study.source]), *batches])
    write_parcel(path, BUNDLE, parcel, office.keys.kit_key(kit.kit_id))
    return path


def filled_office(folder, interviews, *, study=None, tablets=2, seed=0):
    """An office in which every case has a complete interview."""
    names, rng = [f"Interviewer {number + 1}" for number in range(tablets)], random.Random(seed)
    office = make_office(folder, study, cases=interviews, interviewers=names)
    with tempfile.TemporaryDirectory() as stick:
        reports = import_bundles(office, [write_full_bundle(office, name, stick, rng) for name in names])
    assert sum(report.new for report in reports) == interviews
    return office


def plain_rows(rows, *, without=("number",)):
    """A snapshot's columns as a list of dicts, with None for NaN."""
    columns = {name: value for name, value in vars(rows).items() if name not in without}
    if "questions" in columns and isinstance(rows.questions, tuple):
        columns["version"] = TextColumn(rows.version, [each.version for each in columns.pop("questions")])
    cells = [column.cells() if isinstance(column, TextColumn) else column.tolist() for column in columns.values()]
    return [
        {name: None if cell != cell else cell for name, cell in zip(columns, row, strict=True)}
        for row in zip(*cells, strict=True)
    ]


def picture(office):
    """All that the screens can know of an office, as plain values that compare."""
    snapshot = take_snapshot(office)
    return {
        "version": snapshot.study.version,
        "table": {name: column.cells() for name, column in snapshot.table.columns.items()},
        **{name: plain_rows(getattr(snapshot, name)) for name in ("cases", "interviews", "visits", "answers")},
    }


def files_in(folder):
    return {path: path.read_bytes() for path in Path(folder).rglob("*") if path.is_file() and path.name != "lock"}


def copy_of(store, folder):
    """A second, open copy of an office or a tablet store."""
    shutil.copytree(store.folder, folder, ignore=shutil.ignore_patterns("lock"))
    return store.reopened(folder)
