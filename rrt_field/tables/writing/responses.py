"""A response table with its labels, in the form that `estimate` reads back with no other help."""

import json
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from rrt_field.basics.arrays import Bools, Floats
from rrt_field.study import columns
from rrt_field.study.model import Design, Question, Study, in_language
from rrt_field.study.responses import MISSING_CELLS, AnswerColumn, ResponseTable, TextColumn
from rrt_field.tables.choices import is_known_by
from rrt_field.tables.numbers import unambiguous_number
from rrt_field.tables.writing.dataset import Variable, text_variable
from rrt_field.tables.writing.labels import described
from rrt_field.techniques.interviewers.several import SEPARATOR

_ASKED = {"at_least": "At least the amount?", "below": "Lower than the amount?"}
_REASONS = dict(
    zip(MISSING_CELLS[1:], ("Declined", "Did not know", "Not applicable: skipped by the filter"), strict=True)
)


@dataclass(frozen=True, eq=False, repr=False)
class Scoring:
    """What the analysis makes of one question: an entry for each row, NaN where no answer counts.

    Each of the `meanings` lists the versions whose answers are pooled in one estimate.
    """

    score: Floats
    weight: Floats
    noise: Floats
    meanings: tuple[tuple[Question, ...], ...]


def response_variables(
    study: Study, table: ResponseTable, scorings: Mapping[str, Scoring], left_out: Collection[str] = ()
) -> list[Variable]:
    own = {name for question in study.questions for name in columns.question_columns(question.id)}
    listed = [name for name in table.columns if name not in own and name not in columns.FIXED_COLUMNS]
    fixed = [name for name in columns.FIXED_COLUMNS if name in table.columns]
    first = [name for name in fixed if name in (columns.CASE, columns.CASE_LABEL, columns.CASE_OUTCOME)]
    names = dict.fromkeys([*first, *study.design.columns, *(name for name in listed if name not in left_out), *fixed])
    used = {*fixed, *study.design.columns, *study.filter_columns, *study.weighting.columns, columns.ELIGIBLE_MEMBERS}
    variables = [replace(_background(name, table, study.design), is_sought=name in used) for name in names]
    for question in study.questions:
        if question.has_answer and question.id not in left_out:
            own_variables = _question_variables(question, table, scorings.get(question.id))
            variables += (replace(each, is_sought=True) for each in own_variables)
    return variables


def _background(name: str, table: ResponseTable, design: Design) -> Variable:
    roles = (
        {each: f"Design: units in the population at stage {at}" for at, each in enumerate(design.population_columns, 1)}
        | {each: f"Design: unit sampled at stage {stage}" for stage, each in enumerate(design.clusters, 1)}
        | {design.strata: "Design: stratum", design.weight: "Design: weight, before non-response"}
        | {design.probability: "Design: inclusion probability"}
    )
    if name == columns.ELIGIBLE_MEMBERS and name in table.numbers:
        return Variable(name, "People that the respondent was chosen from", table.numbers[name])
    if name in design.number_columns:
        return Variable(name, roles[name], table.numbers[name])
    if name in columns.FIXED_COLUMNS:
        return described(name, table.columns[name])
    return Variable(name, roles.get(name, f"From the case list: {name}"), table.columns[name])


def _question_variables(question: Question, table: ResponseTable, scoring: Scoring | None) -> Iterator[Variable]:
    names, column = columns.question_columns(question.id), table.answers[question.id]
    techniques = [version.technique for version in column.versions]
    yield _with_reasons(_answers(question, column), question, column)
    if any(technique.records_threshold for technique in techniques):
        yield Variable(names.threshold, _with_unit("Amount drawn", question), column.threshold)
    if any(records := [technique.records_asked for technique in techniques]):
        known: Bools = np.array(records)[column.version] & (column.answered | ~np.isnan(column.threshold))
        asked = TextColumn(np.where(known, 1 + column.below, 0), ("", *_ASKED))
        yield text_variable(names.asked, "Question asked", asked, _ASKED)
    if names.source in table.columns and any(technique.sources for technique in techniques):
        yield replace(described("source", table.columns[names.source]), name=names.source)
    yield from _versions(question, column)
    if scoring is not None and any(technique.estimated for technique in techniques):
        yield from _scores(question, column, scoring)


def _with_reasons(answers: Variable, question: Question, column: AnswerColumn) -> Variable:
    if column.missing is None or not any(version.says_why_missing for version in column.versions):
        return answers
    words = TextColumn(column.missing, MISSING_CELLS)
    note = f" {', '.join(_REASONS)} say why there is none."
    if question.routing.when:
        note += f" It is asked only if {question.routing.in_words()}."
    reasons = text_variable(f"{question.id}_missing", "Why there is no answer", words, _REASONS)
    return replace(answers, reasons=replace(reasons, is_sought=True), note=answers.note + note)


def _answers(question: Question, column: AnswerColumn) -> Variable:
    name, subject = question.id, question.label().replace("{amount}", "…")
    kinds = {version.technique.answer_kind for version in column.versions}
    note = f"As given, under the technique '{question.technique.name}'. Empty is a missing answer."
    if question.technique.randomized:
        note += f" It is randomized: analyse {columns.question_columns(name).score} instead."
    if kinds == {"number"}:
        return Variable(name, _with_unit(f"Answer: {subject}", question), column.answer, note=note)
    cells, meanings = np.full(len(column.answer), "", dtype=object), dict[str, str]()
    for position, version in enumerate(column.versions):
        rows = column.answered & (column.version == position)
        if version.technique.answer_kind in ("several", "text"):
            cells[rows] = [column.given(row) for row in np.flatnonzero(rows).tolist()]
        elif own := _meanings(version):
            cells[rows] = np.array(list(own), dtype=object)[column.answer[rows].astype(np.intp)]
            meanings |= {value: label for value, label in own.items() if value not in meanings}
        else:
            cells[rows] = [unambiguous_number(number) for number in column.answer[rows].tolist()]
    values = TextColumn.of(cells.tolist())
    if "several" in kinds:
        note += f" All that apply, with '{SEPARATOR}' between them: {_meanings(question)}."
    if kinds - {"yes_no", "choice"}:
        return Variable(name, f"Answer: {subject}", values, note=note)
    variable = text_variable(name, f"Answer: {subject}", values, meanings, int("choice" in kinds))
    choices = [version.technique for version in column.versions if version.technique.options]
    codes = {
        value: replace(code, is_clear=is_known_by(code.label, value, choices)) for value, code in variable.codes.items()
    }
    return replace(variable, codes=codes, note=note)


def _meanings(question: Question) -> dict[str, str]:
    technique = question.technique
    if technique.answer_kind == "yes_no":
        return {word: word.capitalize() for word in reversed(technique.yes_no_words)}
    return {option.value: in_language(option.label) for option in technique.options}


def _versions(question: Question, column: AnswerColumn) -> Iterator[Variable]:
    names = columns.question_columns(question.id)
    # ASCII only, so that no spreadsheet or reader can change a letter, and with it the version.
    definitions = [json.dumps(version.definition) for version in column.versions]
    readable = " ".join(
        f"{each.version}: {json.dumps(each.definition, ensure_ascii=False)}" for each in column.versions
    )
    tags = TextColumn(column.version, tuple(version.version for version in column.versions))
    yield Variable(names.version, "Version of the question", tags, note=readable[:30_000])
    used, first_rows = np.unique(column.version, return_index=True)
    codes = np.zeros_like(column.version)
    codes[first_rows] = used + 1
    note = "On the first row of each version. It lets rrt-field score every answer as it was asked."
    values = TextColumn(codes, ("", *definitions))
    yield Variable(names.definition, "Definition of that version", values, note=note, for_reading_back=True)


def _scores(question: Question, column: AnswerColumn, scoring: Scoring) -> Iterator[Variable]:
    names = columns.question_columns(question.id)
    has_scores = not all(version.technique.options for version in column.versions)
    if has_scores:
        methods = "; ".join(f"{each.version}: {each.technique.default_method}" for each in column.versions)
        note = f"An unbiased stand-in for the true value, which means nothing for one person. Method: {methods}."
        if len(scoring.meanings) > 1:
            groups = "; ".join(" with ".join(version.version for version in group) for group in scoring.meanings)
            note += f" The question's meaning changed, so analyse these versions apart: {groups}."
        yield Variable(names.score, _with_unit("Score", question), scoring.score, note=note)
    note = "The design weight, made up for this question's missing answers, and calibrated if the study has totals."
    if question.routing.when:
        note += " Those whom the filter skips have one too."
    yield Variable(names.weight, "Final weight", scoring.weight, note=note)
    if has_scores:
        note = (
            "With a finite-population correction, add the sum of sampling fraction × weight² × this to the variance "
            "of a total. For a threshold question it is an upper bound."
        )
        yield Variable(names.noise, "Randomization variance of the score", scoring.noise, note=note)


def _with_unit(label: str, question: Question) -> str:
    return f"{label} ({question.unit()})" if question.unit() else label
