"""What a tablet sends to the office. Nothing here changes the tablet."""

from collections.abc import Iterator

from msgspec import msgpack

from rrt_field.basics.progress import Progress
from rrt_field.storage.formats import BATCH_SIZE
from rrt_field.storage.transfer.contents import Batch, Case, CaseState, decode_interview, decode_visit
from rrt_field.storage.vault.database import Database


def count_outgoing(database: Database, everything: bool) -> tuple[int, int]:
    """The numbers of interviews and of visits."""
    interviews, visits = (database.value(f"SELECT count(*) FROM {each}") for each in _outgoing(everything))
    return interviews, visits


def outgoing_batches(database: Database, everything: bool, progress: Progress) -> Iterator[Batch]:
    """The study's versions and the cases go along each time, so that bundles can rebuild a lost office."""
    for source in database.column("SELECT source FROM studies ORDER BY rowid"):
        yield Batch(studies=[source])
    for rows in database.chunks(BATCH_SIZE, "SELECT content, assigned FROM cases"):
        cases = [(msgpack.decode(content, type=Case), assigned) for content, assigned in rows]
        yield Batch(
            cases=[(case, CaseState()) for case, assigned in cases if assigned],
            former_cases=[case for case, assigned in cases if not assigned],
        )
    interviews, visits = _outgoing(everything)
    done, total = 0, count_outgoing(database, everything)[0]
    for rows in database.chunks(BATCH_SIZE, f"SELECT content FROM {interviews} ORDER BY sequence"):
        yield Batch(interviews=[decode_interview(content) for (content,) in rows])
        done += len(rows)
        progress(done, total)
    for rows in database.chunks(BATCH_SIZE, f"SELECT content FROM {visits}"):
        yield Batch(visits=[decode_visit(content) for (content,) in rows])


def _outgoing(everything: bool) -> tuple[str, str]:
    condition = "1" if everything else "NOT acknowledged"
    return f"interviews WHERE {condition}", f"visits WHERE own AND {condition}"
