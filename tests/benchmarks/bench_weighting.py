"""Raking and regression from arrays in memory against R's survey, and the coverage of calibrated intervals.

Each side's time includes setting up the design. Ours also includes scoring the answers, which R is given.
"""

import shutil
import subprocess
import tempfile
import tracemalloc
from pathlib import Path

import numpy as np

import rrt_field
from rrt_field.study.responses import ResponseTable, TextColumn
from tests.analysis.coverage import WAGE_MODEL
from tests.analysis.nonresponse import trial
from tests.analysis.tables import answer_column
from tests.benchmarks.figures import Figure, best_seconds
from tests.studies import question, study

SIZE, RUNS = 100_000, 2000
MARGINS = {"sex": 2, "age": 6, "school": 4, "size": 5, "region": 8}
GROUPS = {"stratum": 50, "domain": 14, **MARGINS}
NUMBERS = ("x1", "x2", "x3")
ON = ("sex", "age", "school", "region", *NUMBERS)
DESIGN = {"strata": "stratum", "weight": "weight"}
R_SCRIPT = f"""
suppressMessages(library(survey))
d <- read.csv(commandArgs(TRUE)[1])
margins <- c({", ".join(f"{name} = {count}" for name, count in MARGINS.items())})
d[names(margins)] <- lapply(d[names(margins)], factor)
shares <- lapply(margins, function(count) (count + 1:count) / sum(count + 1:count))
totals <- 110 * nrow(d) * unname(c(1, unlist(lapply(shares, `[`, -1))))
whole <- function() svydesign(ids = ~1, strata = ~stratum, weights = ~weight, data = d)
seconds <- system.time({{
  design <- calibrate(whole(), reformulate(names(margins)), totals, calfun = "raking", epsilon = 1e-10)
  svymean(~score, design); svytotal(~score, design); svyby(~score, ~domain, design, svytotal)
  means <- svyby(~score, ~domain, design, svymean)
}})[["elapsed"]]
cat(seconds, sprintf("%.12g", SE(means)), "\\n")
seconds <- system.time(fit <- svyglm(score ~ {" + ".join(ON)}, whole()))[["elapsed"]]
cat(seconds, sprintf("%.12g", SE(fit)), "\\n")
"""


def measure():
    yield from _speed()
    small, large = ([_peak(work) for work in _works(*_survey(size))] for size in (SIZE, 10 * SIZE))
    for name, before, after in zip(("raking", "regression"), small, large, strict=True):
        detail = f"{after / 1e6:.0f} MB for a million"
        yield Figure(f"Memory of {name} for ten times the rows", after / before, at_most=10, detail=detail)
    coverage, bias = trial(None, clustered=False, runs=RUNS // 4)["mean"]
    yield Figure("Coverage of the mean without calibration", 100 * coverage, "%", detail=f"bias {bias:+.1%}")
    for method, clustered in (("raking", True), ("linear", False)):
        for name, (coverage, bias) in trial(method, clustered=clustered, runs=RUNS, seed=1).items():
            title = f"Coverage, {method}, {'two stages' if clustered else 'one stage'}: {name}"
            yield Figure(title, 100 * coverage, "%", at_least=93, at_most=97, detail=f"bias {bias:+.1%}")


def _speed():
    tasks = (("Raking to five margins, and 14 domains", 20), ("Regression on 20 terms", 5))
    if not shutil.which("Rscript"):
        yield from (Figure(name, 0, at_least=target, detail="R is not installed") for name, target in tasks)
        return
    responses, arrays = _survey(SIZE)
    for (name, target), work, (theirs, *errors) in zip(
        tasks, _works(responses, arrays), _r_survey(arrays), strict=True
    ):
        np.testing.assert_allclose(work(), errors, rtol=1e-7)
        ours = best_seconds(work)
        detail = f"{ours:.3f} s against {theirs:.2f} s"
        yield Figure(f"{name}, against R's survey", theirs / ours, at_least=target, detail=detail)


def _survey(size):
    rng, technique = np.random.default_rng(2026), study(question("disclosed")).question().technique
    responses = technique.respond(WAGE_MODEL.quantile(rng.random(size)), rng)
    arrays = {name: rng.integers(count, size=size) for name, count in GROUPS.items()}
    arrays |= {name: rng.normal(size=size) for name in NUMBERS}
    return responses, arrays | {"weight": rng.uniform(20, 200, size), "score": technique.score(responses, "alpha")}


def _works(responses, arrays):
    size, totals = len(responses.answer), {}
    for name, count in MARGINS.items():
        shares = count + np.arange(1, count + 1)
        totals[name] = {str(code): 110 * size * float(share / shares.sum()) for code, share in enumerate(shares)}
    plain, raked = (study(question("disclosed"), design=DESIGN, weighting=each) for each in ({}, {"totals": totals}))

    def table():
        columns = {name: TextColumn(arrays[name], tuple(map(str, range(count)))) for name, count in GROUPS.items()}
        columns |= dict.fromkeys(NUMBERS, columns["sex"])  # Only their numbers are read.
        numbers = {name: arrays[name] for name in ("weight", *NUMBERS)}
        return ResponseTable(
            {"income": answer_column(plain.questions, responses)}, columns, numbers, np.ones(size, bool)
        )

    return (
        lambda: [each.mean.se for each in rrt_field.estimate(raked, table(), by="domain")[1:]],
        lambda: [each.se for each in rrt_field.regress(plain, table(), on=ON, categories=ON[:4]).coefficients],
    )


def _peak(work):
    work()  # Whatever is imported on first use must not count.
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def _r_survey(arrays):
    with tempfile.TemporaryDirectory() as folder:
        data, script = Path(folder, "data.csv"), Path(folder, "script.R")
        np.savetxt(data, np.column_stack(list(arrays.values())), "%.17g", ",", header=",".join(arrays), comments="")
        script.write_text(R_SCRIPT)
        run = subprocess.run(["Rscript", script, data], capture_output=True, text=True, check=True)
    return [list(map(float, line.split())) for line in run.stdout.splitlines()]
