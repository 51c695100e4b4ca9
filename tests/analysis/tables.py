"""Response tables built in memory."""

from functools import partial

import numpy as np

from rrt_field.study.responses import AnswerColumn, ResponseTable, TextColumn
from rrt_field.tables.inputs.covariates import numbers_in_text
from rrt_field.techniques.base import Responses


def text_column(cells):
    labels, codes = np.unique(np.asarray(cells), return_inverse=True)
    return TextColumn(codes, tuple(labels.astype(str).tolist()))


def answer_column(versions, responses, version=None):
    if not isinstance(responses, Responses):
        responses = Responses(np.array(responses, dtype=float))
    size = len(responses.answer)
    return AnswerColumn(
        tuple(versions),
        np.zeros(size, dtype=np.intp) if version is None else np.array(version),
        responses.answer,
        np.full(size, np.nan) if responses.threshold is None else responses.threshold,
        np.zeros(size, dtype=bool) if responses.below is None else responses.below,
    )


def table(study, *answers, eligible=None, **columns):
    """One list of answers, `Responses` or `AnswerColumn` for each question. None is a missing answer or number."""
    built = {
        question.id: given if isinstance(given, AnswerColumn) else answer_column([question], given)
        for question, given in zip(study.questions, answers, strict=True)
    }
    numbers = (*study.design.number_columns, "eligible_members")
    texts = {name: text_column(cells) for name, cells in columns.items() if name not in numbers}
    return ResponseTable(
        built,
        texts,
        {name: np.array(cells, dtype=float) for name, cells in columns.items() if name in numbers},
        np.ones(len(built[study.questions[0].id].answer), dtype=bool) if eligible is None else np.array(eligible),
        read_numbers=partial(numbers_in_text, texts),
    )


def asked(study, values, rng, *, missing=None, **columns):
    """The table that people with these true values give for the study's one question."""
    responses = study.question().technique.respond(np.array(values, dtype=float), rng)
    if missing is not None:
        responses.answer[missing] = np.nan
    return table(study, responses, **columns)
