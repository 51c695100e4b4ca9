"""Each row's score and final weight, with which other software can reproduce the estimates."""

from dataclasses import dataclass

import numpy as np

from rrt_field.analysis.scoring.samples import scored_samples
from rrt_field.basics.arrays import Bools, Floats, Indices
from rrt_field.study.model import Study
from rrt_field.study.responses import ResponseTable


@dataclass(frozen=True, eq=False, repr=False)
class RowScores:
    """An entry for each row of the table, NaN where no answer counts. A choice has weights but no scores,
    and so has someone whom a filter skipped, unless the study gives them a value.

    `noise` is φ̂ and `fraction` the sampling fraction f. `group` numbers the meanings of the question, from 0, and is
    −1 without an answer. A row that is not `in_design` was left out for an empty design cell.
    """

    score: Floats
    weight: Floats
    noise: Floats
    fraction: Floats
    group: Indices
    in_design: Bools


def row_scores(study: Study, table: ResponseTable, question_id: str) -> RowScores:
    score, weight, noise, fraction = np.full((4, len(table)), np.nan)
    group, in_design = np.full(len(table), -1, dtype=np.intp), np.zeros(len(table), dtype=bool)
    meanings = {sample.versions: sample for sample in scored_samples(study, table, question_id)}
    for position, sample in enumerate(meanings.values()):
        design = sample.design
        rows = design.rows[design.answered]
        in_design[sample.whole_design.rows] = True
        group[rows], fraction[design.rows] = position, design.fractions
        weight[rows], noise[rows] = design.weights[design.answered], sample.noise[design.answered]
        weight[design.rows[design.skipped]] = design.whole_weights[design.skipped]
        if sample.option is None:
            score[rows] = sample.scores[design.answered]
    return RowScores(score, weight, noise, fraction, group, in_design)
