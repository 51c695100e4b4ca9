"""What the R script needs to calibrate for itself: the earlier weights, the columns as used, and the totals."""

from collections.abc import Sequence

import numpy as np

from rrt_field.analysis.design.margins import Margin
from rrt_field.analysis.scoring.samples import Sample
from rrt_field.study.responses import TextColumn
from rrt_field.tables.writing.dataset import Variable
from rrt_field.tables.writing.r_script import ScriptWeighting


def script_weighting(samples: Sequence[Sample]) -> tuple[list[Variable], dict[str, ScriptWeighting]]:
    """The further columns, whose names no question can have, and the weighting of each meaning by its version."""
    variables, weightings = dict[str, Variable](), {}
    for sample in samples:
        design, whole, version = sample.design, sample.whole_design, sample.question.version
        if (calibration := design.calibration) is None:
            weightings[version] = ScriptWeighting(design.has_total)
            continue
        for number, margin in enumerate(whole.margins, 1):
            variables[f".margin{number}"] = _variable(f".margin{number}", margin, whole.weighting.population)
        name, before = f".before_{version}", np.full(len(sample.table), np.nan)
        before[design.rows[calibration.counted]] = calibration.starting_weights[calibration.counted]
        variables[name] = Variable(name, f"Weight for {sample.question.id} before calibration", before)
        totals = [dict(zip(each.labels, each.totals.tolist(), strict=False)) for each in calibration.margins]
        weightings[version] = ScriptWeighting(design.has_total, name, totals)
    return list(variables.values()), weightings


def _variable(name: str, margin: Margin, population: float | None) -> Variable:
    label = f"As calibrated on: {margin.name}"
    if margin.amounts is None:
        return Variable(name, label, TextColumn(margin.codes, margin.labels))
    return Variable(name, label, margin.filled(population))
