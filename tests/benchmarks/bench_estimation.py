"""Means and totals, overall and for 14 domains in 312 strata, from arrays in memory, against svy and R's survey.

Each side's time includes setting up the design. Ours also includes scoring the answers, which the others are given.
"""

import shutil
import subprocess
import tempfile
from importlib.util import find_spec
from pathlib import Path

import numpy as np

import rrt_field
from rrt_field.study.responses import ResponseTable, TextColumn
from tests.analysis.coverage import WAGE_MODEL
from tests.analysis.tables import answer_column
from tests.benchmarks.figures import Figure, best_seconds
from tests.studies import question, study

STRATA, DOMAINS = 312, 14
STUDY = study(question("disclosed"), design={"strata": "stratum", "weight": "weight"})
R_SCRIPT = """
suppressMessages(library(survey))
d <- read.csv(commandArgs(TRUE)[1])
seconds <- system.time({
  design <- svydesign(ids = ~1, strata = ~stratum, weights = ~weight, data = d)
  svymean(~score, design); svytotal(~score, design); svyby(~score, ~domain, design, svytotal)
  means <- svyby(~score, ~domain, design, svymean)
})[["elapsed"]]
cat(seconds, sprintf("%.12g", SE(means)))
"""


def measure():
    for name, peer, size, target, present in (
        ("svy", _svy, 1_000_000, 3, find_spec("svy")),
        ("R's survey", _r_survey, 100_000, 20, shutil.which("Rscript")),
    ):
        if not present:
            yield Figure(f"Speed against {name}", 0, at_least=target, detail=f"{name} is not installed")
            continue
        responses, arrays = _survey(size)
        ours, our_errors = _ours(responses, arrays)
        theirs, their_errors = peer(arrays)
        np.testing.assert_allclose(our_errors, their_errors, rtol=1e-8)
        detail = f"{ours:.3f} s against {theirs:.2f} s"
        yield Figure(f"Speed against {name}, {size:,} answers", theirs / ours, at_least=target, detail=detail)


def _survey(size):
    rng, technique = np.random.default_rng(2026), STUDY.question().technique
    responses = technique.respond(WAGE_MODEL.quantile(rng.random(size)), rng)
    return responses, {
        "stratum": rng.integers(STRATA, size=size),
        "domain": rng.integers(DOMAINS, size=size),
        "weight": rng.uniform(20, 200, size),
        "score": technique.score(responses, "alpha"),
    }


def _ours(responses, arrays):
    def work():
        columns = {
            name: TextColumn(arrays[name], tuple(map(str, range(count))))
            for name, count in (("stratum", STRATA), ("domain", DOMAINS))
        }
        answers = {"income": answer_column(STUDY.questions, responses)}
        table = ResponseTable(answers, columns, {"weight": arrays["weight"]}, np.ones(len(responses.answer), bool))
        return rrt_field.estimate(STUDY, table, by="domain")

    return best_seconds(work), [each.mean.se for each in work()[1:]]


def _svy(arrays):
    import polars
    import svy

    def work():
        estimation = svy.Sample(polars.DataFrame(arrays), svy.Design(stratum="stratum", wgt="weight")).estimation
        estimation.mean("score"), estimation.total("score"), estimation.total("score", by="domain")
        return estimation.mean("score", by="domain").estimates

    return best_seconds(work), [each.se for each in sorted(work(), key=lambda each: int(each.by_level[0]))]


def _r_survey(arrays):
    with tempfile.TemporaryDirectory() as folder:
        data, script = Path(folder, "data.csv"), Path(folder, "script.R")
        np.savetxt(data, np.column_stack(list(arrays.values())), "%.17g", ",", header=",".join(arrays), comments="")
        script.write_text(R_SCRIPT)
        run = subprocess.run(["Rscript", script, data], capture_output=True, text=True, check=True)
    seconds, *errors = map(float, run.stdout.split())
    return seconds, errors
