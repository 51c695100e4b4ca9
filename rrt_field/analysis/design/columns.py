"""Read and check a study's design in the columns of a response table."""

from dataclasses import replace

import numpy as np

from rrt_field.analysis.design.adjustment import with_weighting
from rrt_field.analysis.design.sample_design import Level, SampleDesign
from rrt_field.analysis.grouping import crossed, ratio, sums
from rrt_field.basics.arrays import Bools, Floats, Indices
from rrt_field.basics.prose import counted, listed
from rrt_field.basics.settings import LARGEST_NUMBER, plain
from rrt_field.errors import AnalysisError
from rrt_field.study.columns import ELIGIBLE_MEMBERS, INTERVIEW
from rrt_field.study.model import Design, Study
from rrt_field.study.responses import ResponseTable

_MOST_MEMBERS = 1000


def sample_design(study: Study, table: ResponseTable) -> SampleDesign:
    """Raises `AnalysisError`, naming the row and column, where the table cannot be a sample of the study's design."""
    design, is_sample = _of_cases(study.design, table)
    if study.household is not None:
        design = _with_members(design, table)
    return with_weighting(design, study.weighting, table) if is_sample else design


def _with_members(design: SampleDesign, table: ResponseTable) -> SampleDesign:
    members = table.numbers.get(ELIGIBLE_MEMBERS, np.full(len(table), np.nan)).copy()
    answered, warnings = _answered(table), design.warnings
    faulty = (members < 0) | (members > _MOST_MEMBERS) | (members % 1 > 0) | (answered & (members == 0))
    if faulty.any():
        raise _fault(
            table, np.flatnonzero(faulty), ELIGIBLE_MEMBERS, "must be a whole number, and 1 or more with answers"
        )
    unlisted = answered & np.isnan(members)
    if (faulty := unlisted & ~_from_office(table)).any():
        raise _fault(table, np.flatnonzero(faulty), ELIGIBLE_MEMBERS, "is empty, and the study's [household] needs it")
    if unlisted.any():
        members[unlisted] = 1
        warnings += (
            f"Counted as living alone, having no list of members: {counted(int(unlisted.sum()), 'interview')}.",
        )
    return replace(
        design,
        members=members[design.rows],
        eligible=design.eligible & (members[design.rows] != 0),
        warnings=warnings,
    )


def _answered(table: ResponseTable) -> Bools:
    answered: Bools = np.any([column.answered for column in table.answers.values()], axis=0) & table.eligible
    return answered


def _from_office(table: ResponseTable) -> Bools:
    return ~table.columns[INTERVIEW].equals("") if INTERVIEW in table.columns else np.zeros(len(table), dtype=bool)


def _of_cases(design: Design, table: ResponseTable) -> tuple[SampleDesign, bool]:
    """And whether the rows are the sample at all, and not walk-ups alone."""
    placed, warnings = _placed_rows(design, table)
    if len(table) and not placed.any():
        ignored = f"No row has all the design's columns ({listed(design.columns)}), so all answers count equally."
        return _Columns(Design(), table, np.arange(len(table))).read((ignored,)), False
    return _Columns(design, table, np.flatnonzero(placed)).read(warnings), True


def _placed_rows(design: Design, table: ResponseTable) -> tuple[Bools, tuple[str, ...]]:
    """Walk-up and paper interviews may have no place in the sample. In any other answered row a gap is a mistake."""
    empty = {name: cells for name in design.columns if (cells := _empty_cells(design, table, name)).any()}
    if not empty:
        return np.ones(len(table), dtype=bool), ()
    answered, from_office = _answered(table), _from_office(table)
    for name, cells in empty.items():
        if (faulty := cells & answered & ~from_office).any():
            raise _fault(table, np.flatnonzero(faulty), name, "is empty, and the study's design needs it")
    unplaced = np.any(list(empty.values()), axis=0)
    return ~unplaced, (
        f"Left out for having no place in the sample, with nothing in {listed(empty)}: "
        f"{counted(int(unplaced.sum()), 'row')}, {int((unplaced & answered).sum()):,} with answers.",
    )


def _empty_cells(design: Design, table: ResponseTable, name: str) -> Bools:
    if name in design.number_columns:
        return np.isnan(table.numbers[name]) if name in table.numbers else np.ones(len(table), dtype=bool)
    return table.columns[name].equals("") if name in table.columns else np.ones(len(table), dtype=bool)


def _fault(table: ResponseTable, rows: Indices, column: str, fault: str) -> AnalysisError:
    line = rows[0] + 1 if table.lines is None else table.lines[rows[0]]
    others = f" The same goes for {counted(len(rows) - 1, 'more row')}." if len(rows) > 1 else ""
    return AnalysisError(f"In {table.name}, row {line}, '{column}' {fault}.{others}")


class _Columns:
    def __init__(self, design: Design, table: ResponseTable, rows: Indices) -> None:
        self._design, self._table, self._rows = design if len(rows) else Design(), table, rows
        self._kept = slice(None) if len(rows) == len(table) else rows

    def read(self, warnings: tuple[str, ...]) -> SampleDesign:
        design = self._design
        stratum = np.zeros_like(self._rows) if design.strata is None else self._codes(design.strata)
        names = ("",) if design.strata is None else self._table.columns[design.strata].labels
        levels, weights = self._levels(stratum, len(names))
        probabilities = None
        if design.weight is not None:
            weights = self._numbers(design.weight, LARGEST_NUMBER, "must be a weight above 0, of at most 15 digits")
        elif design.probability is not None:
            probabilities = self._numbers(design.probability, 1, "must be a probability above 0 and at most 1")
            weights = 1 / probabilities
        if design.population and (uncounted := design.clusters[len(levels) :]):
            warnings += (
                f"'population' has no column for {listed(uncounted)}, so "
                f"{'the standard error' if design.weight or design.probability else 'the estimate'} takes it that "
                f"every one in a sampled '{design.clusters[len(levels) - 1]}' was in the sample.",
            )
        return SampleDesign(
            rows=self._rows,
            eligible=self._table.eligible[self._kept],
            stratum=stratum,
            stratum_names=names,
            levels=levels,
            weights=weights,
            probabilities=None if design.clusters or design.population else probabilities,
            expands=bool(design.weight or design.probability or design.population),
            warnings=warnings,
        )

    def _levels(self, row_parent: Indices, parents: int) -> tuple[tuple[Level, ...], Floats]:
        """The stages that bear on the variance, and the product of their N/n."""
        design, levels, weights = self._design, [], np.ones(len(self._rows))
        for stage in range(max(1, len(design.population_columns))):
            unit, parent = None, row_parent
            if design.clusters:
                unit, parent, _ = crossed(row_parent, self._codes(design.clusters[stage]))
            population = None
            if design.population:
                sampled = sums(parent, None, parents)
                population = self._population(stage, row_parent, sampled)
                weights *= ratio(population, sampled)[row_parent]
            levels.append(Level(unit, parent, population))
            if unit is not None:
                row_parent, parents = unit, len(parent)
        return tuple(levels), weights

    def _population(self, stage: int, row_parent: Indices, sampled: Floats) -> Floats:
        design = self._design
        if isinstance(design.population, float | int):
            if design.population < sampled[0]:
                raise AnalysisError(
                    f"The study's 'population' ({plain(design.population)}) is smaller than the sample: "
                    f"{self._table.name} has {sampled[0]:,.0f} units. Correct 'population'."
                )
            return np.array([design.population], dtype=float)
        name = design.population_columns[stage]
        sizes = self._numbers(name, LARGEST_NUMBER, "must be a population size above 0, of at most 15 digits")
        population = np.zeros(len(sampled))
        population[row_parent[::-1]] = sizes[::-1]
        parent = design.clusters[stage - 1] if stage else design.strata
        scope = "the table" if parent is None else f"its '{parent}'"
        self._refuse(sizes != population[row_parent], name, f"must be the same in every row of {scope}")
        if (population < sampled).any():
            too_small = sizes < sampled[row_parent]
            count = sampled[row_parent[too_small][0]]
            self._refuse(too_small, name, f"gives a population smaller than the {count:,.0f} units sampled in {scope}")
        return population

    def _codes(self, name: str) -> Indices:
        return self._table.columns[name].codes[self._kept]

    def _numbers(self, name: str, most: float, rule: str) -> Floats:
        numbers = self._table.numbers[name][self._kept]
        self._refuse((numbers < 1 / LARGEST_NUMBER) | (numbers > most), name, rule)
        return numbers

    def _refuse(self, faulty: Bools, name: str, fault: str) -> None:
        if faulty.any():
            raise _fault(self._table, self._rows[faulty], name, fault)
