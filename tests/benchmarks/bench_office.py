"""Importing into an office and reading it back, at 10,000 and 100,000 interviews from 50 tablets.

The study has one question, which is the hardest case: the least unsealing to set the other work against.
"""

import multiprocessing
import random
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from types import SimpleNamespace

from rrt_field.fieldwork.snapshot.snapshot import take_snapshot
from rrt_field.fieldwork.transfer.bundles import import_bundles
from rrt_field.storage.office.bundles import bundle_key
from rrt_field.storage.office.office import Office
from rrt_field.storage.transfer.parcel_file import BUNDLE, read_parcel
from tests import offices
from tests.benchmarks.figures import Figure, best_seconds, megabytes

SMALL, LARGE = 10_000, 100_000
TABLETS = 50


def read_afresh(folder):
    """A small office would otherwise be read from SQLite's cache, already decrypted, and a large one not."""
    with Office.open(folder, offices.PASSPHRASE) as office:
        take_snapshot(office)


def run(folder, bundles, interviews):
    """In a process of its own, for the memory. Unsealing and import take turns, so that noise falls on both."""
    found = SimpleNamespace(unsealing=0, importing=0)
    with Office.open(folder, offices.PASSPHRASE) as office:
        idle = megabytes()
        for path in bundles:
            with read_parcel(path, BUNDLE, partial(bundle_key, office.keys)) as bundle:
                boxes = [box for batch in bundle.batches for each in batch.interviews for _, box in each.parts]
            start = time.perf_counter()
            for box in boxes:
                office.keys.opener.decrypt(box)
            middle = time.perf_counter()
            import_bundles(office, [path])
            found.unsealing += middle - start
            found.importing += time.perf_counter() - middle
        found.import_memory = megabytes() - idle
        assert take_snapshot(office).table.answers["income"].answered.sum() == interviews
        found.memory = megabytes() - idle
    found.reading = best_seconds(partial(read_afresh, folder), repeats=5)
    return found


def measured(interviews):
    names, rng = [f"Interviewer {number}" for number in range(TABLETS)], random.Random(1)
    study = offices.default_study(design={"strata": "region", "weight": "weight"})
    with tempfile.TemporaryDirectory() as folder:
        with offices.make_office(Path(folder, "office"), study, cases=interviews, interviewers=names) as office:
            bundles = [offices.write_full_bundle(office, name, folder, rng) for name in names]
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
            return process.submit(run, office.folder, bundles, interviews).result()


def measure():
    small, large = measured(SMALL), measured(LARGE)
    for size, found in ((SMALL, small), (LARGE, large)):
        detail = f"{found.importing:.2f} s against {found.unsealing:.2f} s"
        yield Figure(
            f"import {size:,}, against bare unsealing", found.importing / found.unsealing, at_most=3, detail=detail
        )
    for name, key, unit in (
        ("time to import", "importing", "s"),
        ("time to read the office", "reading", "s"),
        ("memory to import", "import_memory", "MB"),
        ("memory to import and read", "memory", "MB"),
    ):
        less, more = getattr(small, key), getattr(large, key)
        detail = f"{less:.3g} {unit} and {more:.3g} {unit}"
        yield Figure(f"{name}, for ten times the interviews", more / less, at_most=LARGE / SMALL, detail=detail)
    yield Figure(f"read an office of {SMALL:,} interviews", small.reading, "s", at_most=0.25)
