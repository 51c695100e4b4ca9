"""`rrt-field estimate` on a million-row CSV, as the command that a user runs."""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from tests.benchmarks.figures import Figure
from tests.studies import WAGES, question, study

STUDY = study(question("disclosed", prior=WAGES), design={"strata": "region", "weight": "weight"})
HEADER = "case,region,area,weight,interview_id,income,income_threshold,income_score\n"
BLOCK = 50_000


def write_table(path, rows):
    """Like an export: three columns in which every cell differs, and a weight that differs too. One in ten declined."""
    rng = np.random.default_rng(1)
    with path.open("w", encoding="utf-8") as file:
        file.write(HEADER)
        for start in range(0, rows, BLOCK):
            thresholds = 7000 + 10 * rng.integers(1, 5301, BLOCK)
            answers = np.where(rng.lognormal(10, 0.4, BLOCK) >= thresholds, "yes", "no")
            answers[rng.random(BLOCK) < 0.1] = ""
            cells = zip(rng.uniform(5, 50, BLOCK).tolist(), answers.tolist(), thresholds.tolist(), strict=True)
            file.writelines(
                f"H{n:07},Středočeský {n % 312},Area {n % 14},{weight},"
                f"{n * 2654435761:032x},{answer},{amount},{weight * 9}\n"
                for n, (weight, answer, amount) in enumerate(cells, start)
            )


def estimate(folder, rows):
    """Seconds, and the peak of resident memory in MB."""
    write_table(folder / "table.csv", rows)
    command = [sys.executable, "-m", "rrt_field", "estimate", folder / "study.toml", folder / "table.csv"]
    runs = []
    for _ in range(2):
        start = time.perf_counter()
        with subprocess.Popen([*command, "--by", "area", "--json"], stdout=subprocess.PIPE) as process:
            answers = json.load(process.stdout)["estimates"][0]["n"]
            usage = os.wait4(process.pid, 0)[2]
        assert 0.89 * rows < answers < 0.91 * rows
        runs.append((time.perf_counter() - start, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6))
    return min(seconds for seconds, _ in runs), max(memory for _, memory in runs)


def measure():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "study.toml").write_text(STUDY.source, encoding="utf-8")
        small, _ = estimate(folder, 100_000)
        large, memory = estimate(folder, 1_000_000)
        size = (folder / "table.csv").stat().st_size / 1e6
    yield Figure(
        "Peak memory of estimate on 1,000,000 rows", memory, "MB", at_most=1000, detail=f"a {size:.0f} MB file"
    )
    yield Figure("Time against 100,000 rows", large / small, at_most=12, detail=f"{large:.1f} s and {small:.1f} s")
