"""Write a table in the format that its file's ending names. All its files appear together, or none does."""

from collections.abc import Callable, Mapping
from contextlib import ExitStack
from functools import partial
from pathlib import Path

from rrt_field.basics.files import atomic_path
from rrt_field.basics.progress import Progress, no_progress
from rrt_field.errors import TableError
from rrt_field.tables.writing.codebook import codebook
from rrt_field.tables.writing.csv_file import write_csv
from rrt_field.tables.writing.dataset import Dataset
from rrt_field.tables.writing.statistical import for_statistics, write_statistical
from rrt_field.tables.writing.xlsx_file import write_xlsx

Writers = Mapping[Path, Callable[[Path], object]]
"""For each file, what writes its content to a scratch path."""

R_SCRIPT = ".r"
ENDINGS = (".csv", ".xlsx", ".dta", ".sav", R_SCRIPT)


def ending_of(path: Path) -> str:
    if path.suffix.lower() not in ENDINGS:
        raise TableError(f"The ending of {path.name} picks the format. Use .csv, .xlsx, .dta, .sav or .R.")
    return path.suffix.lower()


def beside(path: Path, part: str) -> Path:
    return path.with_name(f"{path.stem}-{part}.csv")


def table_writers(path: Path, dataset: Dataset, progress: Progress, *, decimal_comma: bool = False) -> Writers:
    """The table and its codebook, which is a second sheet or a second file."""
    ending, as_csv = ending_of(path), partial(write_csv, decimal_comma=decimal_comma)
    if ending == ".xlsx":
        return {path: partial(write_xlsx, sheets={"Data": dataset, "Codebook": codebook(dataset)}, progress=progress)}
    write: Callable[..., None] = as_csv
    codebook_path = beside(path, "codebook")
    if ending != ".csv":
        dataset, codebook_path = for_statistics(dataset.with_reasons_apart()), beside(path, f"{ending[1:]}-codebook")
        write = partial(write_statistical, stata=ending == ".dta")
    return {
        path: partial(write, dataset=dataset, progress=progress),
        codebook_path: partial(as_csv, dataset=codebook(dataset), progress=no_progress),
    }


def write_files(writers: Writers) -> tuple[Path, ...]:
    with ExitStack() as pending:
        # The first file takes its place first: it is the likeliest to be refused, by a spreadsheet that has it open.
        for path, write in reversed(list(writers.items())):
            write(pending.enter_context(atomic_path(path)))
    return tuple(writers)
