"""Really run R, where it is installed."""

import csv
import io
import os
import shutil
import subprocess

import pytest

needs_r = pytest.mark.skipif(shutil.which("Rscript") is None, reason="R is not installed")


def rscript(*arguments, locale="C.UTF-8"):
    """The rows of the CSV that it prints."""
    done = subprocess.run(
        ["Rscript", *map(str, arguments)], capture_output=True, encoding="utf-8", env=os.environ | {"LC_ALL": locale}
    )
    assert done.returncode == 0, done.stderr
    return list(csv.DictReader(io.StringIO(done.stdout)))
