"""A record as 80 bytes, whatever it says, sealed to the study's key and tied to its place in one interview.

A text question's record has room for the longest text after that, whatever was answered.
"""

import math
import struct
from dataclasses import dataclass, field

import numpy as np
from nacl.exceptions import CryptoError

from rrt_field.errors import TransferError
from rrt_field.interview.records import AnswerRecord, ClosingRecord, PracticeRecord
from rrt_field.storage.keys.derivation import OfficeKeys, seal
from rrt_field.storage.transfer.contents import SealedInterview
from rrt_field.study.model import Study
from rrt_field.techniques.base import Technique
from rrt_field.techniques.interviewers.texts import LONGEST_TEXT

Record = AnswerRecord | PracticeRecord | ClosingRecord

PRACTICE_PART = 0xFFFE
CLOSING_PART = 0xFFFF

# A word is stored as its position here, so these may grow only at the end.
WORDINGS = ("", "at_least", "below")
SOURCES = ("", "generator", "table", "booklet", "deck", "own")
REFUSALS = ("", "before_draw", "after_draw", "dont_know", "not_applicable", "undecided")
_PRACTICE_RESULTS = ("", "passed", "failed", "skipped")
_TRUST = ("", "fully", "mostly", "little", "not_at_all")

_TEXT = struct.Struct(f"<{4 * LONGEST_TEXT}s")
_RECORD = struct.Struct("<16sHBBBHIddB36s")
ANSWER = np.dtype(
    [
        ("question", "<u2"),
        ("asked", "u1"),
        ("source", "u1"),
        ("refusal", "u1"),
        ("voided_draws", "<u2"),
        ("seconds", "<u4"),
        ("answer", "<f8"),
        ("threshold", "<f8"),
    ]
)
"""The middle of a record. The office keeps an interview's answers as a run of these, which reads at once."""


@dataclass(repr=False)
class OpenedRecords:
    answers: bytes = b""
    languages: list[str] = field(default_factory=list)
    texts: dict[int, str] = field(default_factory=dict)
    practice: str = ""
    practice_mistakes: int = 0
    trust: str = ""


def part_number(study: Study, record: Record) -> int:
    if isinstance(record, AnswerRecord):
        return [question.id for question in study.questions].index(record.question)
    return PRACTICE_PART if isinstance(record, PracticeRecord) else CLOSING_PART


def count_answers(interview: SealedInterview) -> int:
    return sum(part < PRACTICE_PART for part, _ in interview.parts)


def seal_record(public_key: bytes, interview_id: bytes, study: Study, record: Record) -> bytes:
    part = part_number(study, record)
    if isinstance(record, AnswerRecord):
        technique, language = study.questions[part].technique, record.language.encode("ascii", "replace")
        plain = _RECORD.pack(interview_id, part, *_answer_fields(technique, record), 0, language)
        if technique.answer_kind == "text":
            plain += _TEXT.pack(str(record.response.answer or "").encode(errors="replace"))
        return seal(public_key, plain)
    if isinstance(record, PracticeRecord):
        count, verdict = min(record.mistakes, 0xFFFF), _PRACTICE_RESULTS.index(record.result or "")
    else:
        count, verdict = 0, _TRUST.index(record.trust or "")
    return seal(public_key, _RECORD.pack(interview_id, part, 0, 0, 0, count, 0, math.nan, math.nan, verdict, b""))


def open_records(keys: OfficeKeys, interview: SealedInterview, study: Study) -> OpenedRecords:
    opened = OpenedRecords()
    try:
        if len(dict(interview.parts)) < len(interview.parts):
            raise ValueError
        for part, box in interview.parts:
            plain = keys.opener.decrypt(box)
            owner, number, asked, source, refusal, count, _, answer, _, verdict, language = _RECORD.unpack_from(plain)
            if (owner, number) != (interview.id, part):
                raise ValueError
            if part == PRACTICE_PART:
                opened.practice, opened.practice_mistakes = _PRACTICE_RESULTS[verdict], count
            elif part == CLOSING_PART:
                opened.trust = _TRUST[verdict]
            elif asked < len(WORDINGS) and source < len(SOURCES) and refusal < len(REFUSALS):
                technique = study.questions[part].technique
                if not math.isnan(answer) and not technique.is_code(answer):
                    raise ValueError
                if technique.answer_kind == "text" and not math.isnan(answer):
                    opened.texts[part] = _TEXT.unpack(plain[_RECORD.size :])[0].rstrip(b"\0").decode()
                opened.answers += plain[len(owner) : len(owner) + ANSWER.itemsize]
                opened.languages.append(language.rstrip(b"\0").decode("ascii").replace(" ", "-"))
            else:
                raise ValueError
    except (CryptoError, struct.error, ValueError, IndexError):
        raise TransferError(f"Interview {interview.id.hex()} holds a record that is not its own.") from None
    return opened


def _answer_fields(technique: Technique, record: AnswerRecord) -> tuple[float, ...]:
    response = record.response
    # Whatever a screen may hand in, a hidden amount is never stored.
    threshold = response.threshold if technique.records_threshold else None
    return (
        WORDINGS.index(response.asked or ""),
        SOURCES.index(record.source or ""),
        REFUSALS.index(record.refusal or ""),
        min(record.voided_draws, 0xFFFF),
        max(record.seconds, 0),
        math.nan if response.answer is None else technique.coded(response.answer),
        math.nan if threshold is None else threshold,
    )
