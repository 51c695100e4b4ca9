"""Opens a copy of a store again and again, each time in a process that is killed one statement later."""

import itertools
import os
import shutil
import signal
import sys
from pathlib import Path

from rrt_field.storage.office.office import Office
from rrt_field.storage.tablet.tablet import Tablet
from rrt_field.storage.vault.database import Database
from rrt_field.storage.vault.header import read_header


def open_and_die(kind, folder, secret, statements):
    left, run, migrate = [statements], Database.run, Database._migrate

    def count_down():
        left[0] -= 1
        if left[0] < 0:
            os.kill(os.getpid(), signal.SIGKILL)

    def run_counted(database, *words):
        changed = run(database, *words)
        count_down()
        return changed

    def migrate_counted(database, *arguments):
        database.run("PRAGMA cache_size = 1")  # So that pages reach the disk before the commit.
        database.run("PRAGMA cache_spill = 1")
        Database.run = run_counted
        migrate(database, *arguments)
        count_down()  # The database is new, and its header still old.

    Database._migrate = migrate_counted
    kind(folder, secret)
    os._exit(0)


if __name__ == "__main__":
    source, target, passphrase = Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3]
    for kind in (Office, Tablet):
        secret = read_header(source / kind.kind, kind.kind).secret.unwrap(passphrase, "")
        for statements in itertools.count():
            folder = shutil.copytree(source / kind.kind, target / f"{kind.kind}-{statements}")
            if (child := os.fork()) == 0:
                open_and_die(kind, folder, secret, statements)
            if os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) != -signal.SIGKILL:
                break
