"""The `rrt-field` program."""

import gc
import io
import sys


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # A Windows pipe has a narrow code page, and users' text may be in any script.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    if sys.argv[1:]:
        from rrt_field.cli.group import commands

        commands(prog_name="rrt-field")
    else:  # A tablet's first screen waits neither for click nor for collections among the imports.
        gc.disable()
        from rrt_field.gui.app import run_app

        sys.exit(run_app())
