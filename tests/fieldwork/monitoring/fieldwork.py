"""Simulated fieldwork, as the columns that the quality flags read."""

from dataclasses import replace

import numpy as np

from rrt_field.fieldwork.monitoring.flag import EVERYONE
from rrt_field.fieldwork.monitoring.overview import statistical_flags
from rrt_field.fieldwork.snapshot.columns import AnswerRows
from rrt_field.study.responses import TextColumn
from tests import studies

SUSPECT = "0"


def text(cells):
    return TextColumn.of(np.asarray(cells).tolist())


def honest_answers(rng, interviewers=20, each=100, technique="disclosed", **keys):
    """Areas differ in wealth, and interviewers in pace and in how often a draw is void or refused."""
    question = studies.study(studies.question(technique, **keys)).question()
    who = np.repeat(np.arange(interviewers), each)
    size = len(who)
    wealth = rng.normal(0, 0.25, interviewers)[who]
    responses = question.technique.respond(21_700 * np.exp(wealth + rng.logistic(0, 0.22, size)), rng)
    refused = rng.random(size) < rng.uniform(0.02, 0.06, interviewers)[who]
    same = lambda word: TextColumn(np.zeros(size, dtype=np.intp), (word,))  # noqa: E731
    return AnswerRows(
        questions=(question,),
        interview=np.arange(size),
        counts=np.ones(size, dtype=bool),
        interviewer=text(who.astype(str)),
        question=same(question.id),
        version=np.zeros(size, dtype=np.intp),
        seconds=np.rint(20 * np.exp(rng.normal(0, 0.2, interviewers)[who] + rng.normal(0, 0.5, size))).astype(int),
        source=same("generator"),
        refusal=text(np.where(refused, "after_draw", "")),
        voided_draws=(rng.random(size) < rng.uniform(0, 0.02, interviewers)[who]).astype(int),
        threshold=np.full(size, np.nan) if responses.threshold is None else responses.threshold,
        answer=np.where(refused, np.nan, responses.answer),
        below=np.zeros(size, dtype=bool) if responses.below is None else responses.below,
        text=same(""),
        corrected=np.zeros(size, dtype=bool),
        practice=same(""),
        trust=same(""),
        language=same("en"),
        mode=same("tablet"),
        day=np.zeros(size, dtype="datetime64[D]"),
    )


def with_suspect(answers, **columns):
    """The first interviewer's rows take these values instead."""
    rows = answers.interviewer.equals(SUSPECT)
    changed = {}
    for name, values in columns.items():
        old = getattr(answers, name)
        changed[name] = (
            text(np.where(rows, values, old.cells())) if isinstance(old, TextColumn) else np.where(rows, values, old)
        )
    return replace(answers, **changed)


def with_fabricator(answers, rng):
    """At an honest pace, and with the usual share of yes, but without looking at the amount."""
    return with_suspect(answers, answer=rng.random(len(answers)) < np.nanmean(answers.answer))


def flagged(answers):
    return {flag.interviewer for flag in statistical_flags(answers)} - {EVERYONE}


def false_flag_rate(rng, surveys, interviewers, each, **keys):
    flags = sum(len(flagged(honest_answers(rng, interviewers, each, **keys))) for _ in range(surveys))
    return flags / (surveys * interviewers)


def power(rng, surveys, interviewers, each):
    caught = (SUSPECT in flagged(with_fabricator(honest_answers(rng, interviewers, each), rng)) for _ in range(surveys))
    return sum(caught) / surveys
