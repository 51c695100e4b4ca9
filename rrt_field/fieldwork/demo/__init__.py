"""A synthetic survey of the paper's wages, played through the real field code."""

from pathlib import Path

from rrt_field.fieldwork.workspace.data_folder import Workspace

DEMO_PASSPHRASE = "demo"
DEMO_PIN = "1234"


def practice_folder() -> Path:
    return Workspace(demo=True).folder / "practice"
