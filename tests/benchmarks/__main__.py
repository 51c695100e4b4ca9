"""Run every benchmark, or those named, and exit with 1 if one misses its target."""

import sys
from importlib import import_module
from pathlib import Path


def main(wanted):
    known = sorted(path.stem.removeprefix("bench_") for path in Path(__file__).parent.glob("bench_*.py"))
    if unknown := set(wanted) - set(known):
        sys.exit(f"No benchmark {', '.join(sorted(unknown))}. Choose from: {', '.join(known)}.")
    missed = 0
    for name in wanted or known:
        print(f"\n{name}", flush=True)
        for figure in import_module(f"tests.benchmarks.bench_{name}").measure():
            limits = (("≥", figure.at_least), ("≤", figure.at_most))
            target = ", ".join(f"{sign} {limit:g}" for sign, limit in limits if limit is not None)
            verdict = "    " if not target else "ok  " if figure.met else "MISS"
            notes = "; ".join(filter(None, (target and f"target {target}", figure.detail)))
            print(f"  {verdict} {figure.name}: {figure.value:.4g} {figure.unit}  ({notes})", flush=True)
            missed += not figure.met
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
