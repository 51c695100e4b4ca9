"""What a tablet keeps readable of an interview's opening, and for how long."""

from msgspec import Struct, msgpack

from rrt_field.interview.records import AnswerRecord
from rrt_field.storage.vault.database import Database


class StoredOpening(Struct, frozen=True):
    """Until the hand-over, the interviewer's `drafts`. From then until the end, only the respondent's `skips`."""

    drafts: tuple[AnswerRecord, ...] = ()
    skips: tuple[AnswerRecord, ...] | None = None

    def __repr__(self) -> str:
        return "StoredOpening(…)"


def read_opening(database: Database, interview_id: bytes) -> StoredOpening:
    content = database.value("SELECT content FROM openings WHERE interview = ?", interview_id)
    return StoredOpening() if content is None else msgpack.decode(content, type=StoredOpening)


def keep_opening(database: Database, interview_id: bytes, opening: StoredOpening) -> None:
    database.run("INSERT OR REPLACE INTO openings VALUES (?, ?)", interview_id, msgpack.encode(opening))


def forget_opening(database: Database, interview_id: bytes) -> None:
    database.run("DELETE FROM openings WHERE interview = ?", interview_id)
