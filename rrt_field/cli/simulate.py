"""`rrt-field simulate`."""

from itertools import groupby
from pathlib import Path
from typing import Any

import click
import msgspec
from click.core import ParameterSource

from rrt_field.analysis.planning.experiment import LARGEST_POPULATION
from rrt_field.analysis.planning.paper import PaperCell, largest_gaps, reproduce_paper
from rrt_field.analysis.planning.paper_tables import ALPHA, LOWER, SIZES, TABLES
from rrt_field.analysis.planning.simulate import Simulation, simulate
from rrt_field.basics.arrays import Floats
from rrt_field.cli.table_options import table_options
from rrt_field.cli.terminal import aligned, paragraph, progress_bar
from rrt_field.reporting import plans as words
from rrt_field.study.file import load_study
from rrt_field.study.model import Question
from rrt_field.tables.inputs.amounts import amounts_in
from rrt_field.tables.reading.options import ReadOptions
from rrt_field.tables.reading.reader import read_table

_PAPER_SEED = 1
_POPULATIONS_OF_DATA = 10
_PEOPLE_AN_ANSWER = 20  # A sample that is most of its population would hide the sampling error.


@click.command("simulate")
@click.argument("study_file", metavar="STUDY", type=click.Path(path_type=Path), required=False)
@click.option("--population-size", type=int, help="N, the size of each population. With --data, 20 times n.")
@click.option("--sample-size", type=int, help="n, the size of each sample.")
@click.option("--populations", type=int, default=1000, show_default=True, help="With --data, 10.")
@click.option("--replications", type=int, default=1000, show_default=True, help="Samples from each population.")
@click.option("--seed", type=int, help="Repeats a run. By default a new one, which is printed.")
@click.option("--question", metavar="ID", help="By default the first.")
@click.option("--fitted", is_flag=True, help="Add the method 'fitted', which is slower.")
@click.option("--data", type=click.Path(path_type=Path), metavar="FILE", help="A table whose column is the population.")
@click.option("--values", metavar="HEADING", help="With --data: that column. By default the question's id.")
@click.option("--paper", is_flag=True, help="In place of STUDY: the paper's whole study, beside its own tables.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
@table_options
def command(
    study_file: Path | None,
    population_size: int | None,
    sample_size: int | None,
    populations: int,
    replications: int,
    seed: int | None,
    question: str | None,
    fitted: bool,
    data: Path | None,
    values: str | None,
    paper: bool,
    as_json: bool,
    reading: dict[str, Any],
) -> None:
    """Draw populations from a question's prior and samples from each, and report how the estimates behave."""
    if paper:
        if fitted or any(given is not None for given in (study_file, population_size, sample_size, question, data)):
            raise click.UsageError(
                "--paper has its own study and sizes. It takes --populations, --replications, --seed."
            )
        with progress_bar("Simulating") as progress:
            cells = reproduce_paper(populations, replications, _PAPER_SEED if seed is None else seed, progress)
        click.echo(msgspec.json.encode({"cells": cells}) if as_json else _paper_text(cells))
        return
    if study_file is None or sample_size is None or (population_size is None and data is None):
        raise click.UsageError("Give a STUDY with --sample-size and --population-size or --data, or else --paper.")
    if values is not None and data is None:
        raise click.UsageError("--values needs --data, to say which file holds the column.")
    study = load_study(study_file)
    earlier = None if data is None else _earlier_values(data, values or study.question(question).id, reading)
    if earlier is not None and not _stated("populations"):
        populations = _POPULATIONS_OF_DATA
    if population_size is None:
        population_size = min(max(_PEOPLE_AN_ANSWER * sample_size, 1), LARGEST_POPULATION // 2)
    with progress_bar("Simulating") as progress:
        result = simulate(
            study,
            population_size=population_size,
            sample_size=sample_size,
            populations=populations,
            replications=replications,
            seed=seed,
            question=question,
            fitted=fitted,
            data=earlier,
            progress=progress,
        )
    click.echo(msgspec.json.encode(result) if as_json else _text(result, study.question(question)))


def _stated(option: str) -> bool:
    return click.get_current_context().get_parameter_source(option) is not ParameterSource.DEFAULT


def _earlier_values(path: Path, heading: str, reading: dict[str, Any]) -> Floats:
    on_note = reading.pop("on_note")
    table = read_table(path, ReadOptions(**reading), wanted=[heading])
    values = amounts_in(table, heading)
    for note in table.notes:
        on_note(f"{table.name}: {note}")
    return values


def _text(result: Simulation, question: Question) -> str:
    amounts = words.Amounts(question, [row.sd for row in result.methods])
    columns = words.simulation_columns(amounts)
    rows = [[row.method, *(text(row) for text in columns.values())] for row in result.methods]
    return f"{aligned([[question.id, *columns], *rows])}\n\n{paragraph(words.simulation_key(result, amounts))}"


def _paper_text(cells: list[PaperCell]) -> str:
    parts = ["The estimated mean wage in CZK. The paper's figures are in brackets."]
    for table in TABLES:
        methods = list(dict.fromkeys(cell.method for cell in cells))
        own = sorted(
            (cell for cell in cells if cell.table == table.number), key=lambda cell: methods.index(cell.method)
        )
        rows = [["", "", *(f"N={population} n={sample}" for population, sample in SIZES), "coverage"]]
        for method, group in groupby(own, key=lambda cell: cell.method):
            row = list(group)
            coverages = sorted(100 * cell.coverage for cell in row)
            covered = f"{coverages[0]:.1f}-{coverages[-1]:.1f}%"
            rows.append([method, "mean", *(_beside(cell.mean, cell.paper_mean) for cell in row), covered])
            rows.append(["", "sd", *(_beside(cell.sd, cell.paper_sd) for cell in row), ""])
        settings = f"m={LOWER:,} M={table.upper:,} T={table.switch_at:,} alpha={ALPHA} alpha_opt={table.alpha_opt}"
        parts.append(f"Table {table.number}: {settings}\n{aligned(rows)}")
    mean, randomized, direct = largest_gaps(cells)
    parts.append(f"Largest gap from the paper: mean {mean:.2%}, sd {randomized:.2%}, sd asked directly {direct:.2%}.")
    return "\n\n".join(parts)


def _beside(ours: float, theirs: int | None) -> str:
    return f"{ours:,.0f} {'' if theirs is None else f'({theirs:,})':>8}"
