"""From a million-row CSV file to means and totals by domain, as whole processes, against svy and bare pandas.

Each side runs once to fill the caches, Python's compiled modules among them, and then in turn with the others.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from importlib.util import find_spec
from pathlib import Path

import numpy as np

from tests.benchmarks.figures import Figure
from tests.studies import question, study

ROWS, STRATA, CLUSTERS, DOMAINS, BLOCK, RUNS = 1_000_000, 312, 64, 14, 50_000, 5
LOWER, UPPER, STEP = 7000, 60000, 10
STUDY = study(
    question("disclosed", lower=LOWER, upper=UPPER, step=STEP),
    design={"strata": "stratum", "clusters": ["cluster"], "weight": "weight"},
)
PANDAS = "import sys, pandas; pandas.read_csv(sys.argv[1])"
SVY = f"""
import json, sys, polars, svy
score = {LOWER} + {UPPER - LOWER} * (polars.col("income") == "yes").cast(polars.Float64)
table = polars.read_csv(sys.argv[1]).with_columns(score=score)
estimation = svy.Sample(table, svy.Design(stratum="stratum", psu="cluster", wgt="weight")).estimation
estimation.mean("score"), estimation.total("score"), estimation.total("score", by="domain")
means = sorted(estimation.mean("score", by="domain").estimates, key=lambda each: int(each.by_level[0]))
print(json.dumps([each.se for each in means]))
"""


def write_table(path):
    """Ids and groups are numbers, which is pandas' best case. Nearly every weight differs."""
    rng = np.random.default_rng(2026)
    with path.open("w", encoding="utf-8") as file:
        file.write("case,stratum,cluster,weight,domain,income,income_threshold\n")
        for start in range(0, ROWS, BLOCK):
            cluster = rng.integers(STRATA * CLUSTERS, size=BLOCK)
            amount = LOWER + STEP * rng.integers(1, (UPPER - LOWER) // STEP + 1, BLOCK)
            answer = np.where(rng.lognormal(10, 0.4, BLOCK) >= amount, "yes", "no")
            weight, domain = rng.uniform(20, 200, BLOCK).round(4), rng.integers(DOMAINS, size=BLOCK)
            columns = np.arange(start, start + BLOCK), cluster // CLUSTERS, cluster, weight, domain, answer, amount
            file.writelines(",".join(map(str, row)) + "\n" for row in zip(*(x.tolist() for x in columns), strict=True))


def run(arguments, folder):
    """Seconds, seconds of processor time, the peak of resident memory in MB, and what was printed."""
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(folder / "compiled")}
    start = time.perf_counter()
    with subprocess.Popen([sys.executable, *arguments], stdout=subprocess.PIPE, env=environment) as process:
        printed = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e6, printed


def measure():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        table, study_file = folder / "table.csv", folder / "study.toml"
        study_file.write_text(STUDY.source, encoding="utf-8")
        write_table(table)
        sides = {
            "ours": ["-m", "rrt_field", "estimate", study_file, table, "--by", "domain", "--method", "basic", "--json"],
            "pandas": ["-c", PANDAS, table],
        } | ({"svy": ["-c", SVY, table]} if find_spec("svy") else {})
        printed = {side: run(arguments, folder)[3] for side, arguments in sides.items()}
        rounds = [[run(arguments, folder)[:3] for arguments in sides.values()] for _ in range(RUNS)]
    seconds, processor, _ = (dict(zip(sides, each, strict=True)) for each in np.min(rounds, axis=0).T)

    def against(side):
        return (
            f"{seconds['ours']:.2f} s against {seconds[side]:.2f} s; "
            f"processor time {processor['ours']:.2f} s against {processor[side]:.2f} s"
        )

    if "svy" in sides:
        errors = [each["mean"]["se"] for each in json.loads(printed["ours"])["estimates"][1:]]
        np.testing.assert_allclose(errors, json.loads(printed["svy"]), rtol=1e-8)
        yield Figure("Speed against svy", seconds["svy"] / seconds["ours"], at_least=1.2, detail=against("svy"))
    else:
        yield Figure("Speed against svy", 0, at_least=1.2, detail="svy is not installed")
    ratio = seconds["ours"] / seconds["pandas"]
    yield Figure("Time against pandas' bare reading", ratio, at_most=2.7, detail=against("pandas"))
    yield Figure("Peak memory", np.max(rounds, axis=0)[0, 2], "MB", at_most=400)
