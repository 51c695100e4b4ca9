"""Does fieldwork until it is killed. Each line of input starts one forked process, which spares the imports."""

import itertools
import json
import os
import random
import signal
import sys
import traceback
from pathlib import Path

from rrt_field.fieldwork.exports.exporting import ExportOptions, export_snapshot
from rrt_field.fieldwork.snapshot.snapshot import take_snapshot
from rrt_field.fieldwork.transfer.bundles import import_bundles
from rrt_field.interview.machine import Interview, Part
from rrt_field.interview.round import Stage
from rrt_field.storage.office.office import Office
from rrt_field.storage.tablet.tablet import Tablet
from tests.offices import PASSPHRASE


def say(*words):
    os.write(1, json.dumps(words).encode() + b"\n")


def interviews(folder):
    tablet = Tablet.open(Path(folder), PASSPHRASE)
    while True:
        unfinished = tablet.unfinished()
        journal = tablet.resume_interview(unfinished[0].id) if unfinished else tablet.start_interview()
        interview = Interview(journal, "en")
        while interview.part is Part.QUESTION:
            turn = interview.round
            if turn.stage is Stage.CHOOSE:
                turn.choose("generator")
                say("drawn", journal.id, turn.question.id)
            answer = random.random() < 0.5 if turn.sources else float(random.randrange(10**9))
            turn.answer(answer)
            say("confirming", journal.id, turn.question.id, answer)
            interview.confirm()
            say("saved", journal.id, turn.question.id, answer)
        journal.finish()


def exports(tablet_folder, office_folder, stick):
    tablet, office = Tablet.open(Path(tablet_folder), PASSPHRASE), Office.open(Path(office_folder), PASSPHRASE)
    while True:
        tablet.write_bundle(Path(stick, "all.rrtbundle"), everything=True)
        export_snapshot(take_snapshot(office), Path(stick, "all.csv"), ExportOptions())


def imports(folder, *bundles):
    office = Office.open(Path(folder), PASSPHRASE)
    for path in itertools.cycle(bundles):
        (report,) = import_bundles(office, [Path(path)])
        say("imported", path, report.refused)


def serve():
    for line in sys.stdin:
        work, *arguments = json.loads(line)
        if (child := os.fork()) == 0:
            signal.alarm(60)  # In case the test itself is stopped.
            say("started", os.getpid())
            try:
                {"interviews": interviews, "exports": exports, "imports": imports}[work](*arguments)
            except BaseException:
                traceback.print_exc()
            os._exit(1)
        say("ended", os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))


if __name__ == "__main__":
    serve()
