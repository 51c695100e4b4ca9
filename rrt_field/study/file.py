"""Load a study from its file."""

from os import PathLike
from pathlib import Path

from rrt_field.errors import StudyError
from rrt_field.study.model import Study
from rrt_field.study.parse import parse_study

LARGEST_STUDY = 2_000_000


def load_study(path: str | PathLike[str]) -> Study:
    """Read and check a study file. Raises `StudyError`, which names each faulty key."""
    return parse_study(read_study_text(Path(path)), str(path))


def read_study_text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            content = file.read(LARGEST_STUDY + 1)
    except OSError as error:
        raise StudyError(f"Could not read {path}: {error.strerror}.") from error
    if len(content) > LARGEST_STUDY:
        raise StudyError(f"{path} is over {LARGEST_STUDY // 10**6} MB, too large for a study file.")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        raise StudyError(f"{path} is not UTF-8 text. Save it again as UTF-8.") from None
