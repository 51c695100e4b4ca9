"""Run every benchmark, or those named, and exit with 1 if one misses its target."""

import subprocess
import sys
from importlib import import_module
from pathlib import Path


def report(name):
    print(f"\n{name}", flush=True)
    missed = False
    for figure in import_module(f"{__package__}.bench_{name}").measure():
        limits = (("≥", figure.at_least), ("≤", figure.at_most))
        target = ", ".join(f"{sign} {limit:g}" for sign, limit in limits if limit is not None)
        verdict = "    " if not target else "ok  " if figure.met else "MISS"
        notes = "; ".join(filter(None, (target and f"target {target}", figure.detail)))
        print(f"  {verdict} {figure.name}: {figure.value:.4g} {figure.unit}", f"({notes})" if notes else "", flush=True)
        missed |= not figure.met
    return missed


def main(wanted):
    known = sorted(path.stem.removeprefix("bench_") for path in Path(__file__).parent.glob("bench_*.py"))
    if unknown := set(wanted) - set(known):
        sys.exit(f"No benchmark {', '.join(sorted(unknown))}. Choose from: {', '.join(known)}.")
    if len(wanted) == 1:
        return report(*wanted)
    # A process each, since a child's peak memory starts from its parent's.
    return max([subprocess.call([sys.executable, "-m", __package__, name]) != 0 for name in wanted or known])


if __name__ == "__main__":
    sys.exit(int(main(sys.argv[1:])))
