"""A row that is no record is known by what it is. One that may be either is refused, and a record is kept."""

import random

import pytest

from rrt_field.errors import TableError
from rrt_field.tables.inputs.cases import read_cases
from rrt_field.tables.reading.reader import read_table
from tests.tables.files import RENT_HEADER, RENT_ROWS, RENT_STUDY, RENTS, as_text, rents_in, saved, workbook
from tests.tables.ordinary import ordinary_table

FIRST, SECOND = RENT_ROWS[:5], RENT_ROWS[5:]
QUALTRICS = [["Response ID", "Your town?", "Your rent?"], ['{"ImportId":"_recordId"}', *['{"ImportId":"QID1"}'] * 2]]
LEFT_OUT = {
    "a bare sum": [*RENT_ROWS, ["", "", 11740]],
    "a sum in any language": [*RENT_ROWS, ["Yhteensä", "", 11740]],
    "a sum with its label beside it": [*RENT_ROWS, ["", "Gesamt:", "11 740"]],
    "a sum and a count": [*RENT_ROWS, [10, "", 11740]],
    "a mean": [*RENT_ROWS, ["Průměr", "", 1174]],
    "a bare mean after a gap": [*RENT_ROWS, [], ["", "", 1174]],
    "several figures": [*RENT_ROWS, [], ["Somme", "", 11740], ["Moyenne", "", 1174], ["Max", "", 2100], ["n", "", 10]],
    "a total that is out of date": [*RENT_ROWS, ["Total", "", 10640]],
    "a sum and a remark": [*RENT_ROWS, ["Summe", "", 11740], ["Checked on 12 March"]],
    "a remark and a sum": [*RENT_ROWS, ["Checked on Friday"], [], ["", "", 11740]],
    "a remark in two cells": [*RENT_ROWS, [], ["Checked by:", "Ana"]],
    "subtotals": [*FIRST, ["Benešov zusammen", "", 4980], *SECOND, ["", "Žatec Total", 6760], ["Alle", "", 11740]],
    "a sum on top": [["All", "", 11740], *RENT_ROWS],
    "headings of sections": [["First district"], *FIRST, [], ["Second district"], *SECOND],
    "a repeated header": [*FIRST, ["CASE", "Town", "Rent"], *SECOND],
    "Qualtrics' rows": [*QUALTRICS, *RENT_ROWS],
    "a row of questions": [QUALTRICS[0], *RENT_ROWS],
    "HXL tags": [["#meta+id", "#loc", "#value"], *RENT_ROWS],
}
DOUBTFUL = {
    "a sum with an id": [*RENT_ROWS, ["H10", "Žatec", 11740]],
    "a sum with a filled-down town": [*RENT_ROWS, ["", "Žatec", 11740]],
    "a sum that is out of date": [*RENT_ROWS, ["", "", 10640]],
    "another figure": [*RENT_ROWS, ["Weighted mean", "", 1180]],
    "a header in another order": [*RENT_ROWS, ["case", "rent", "town"], ["H10", 900, "Žatec"]],
}
KEPT = {
    "a rent that is the mean": ["H10", "Žatec", 1174],
    "a walk-up": ["", "Žatec", 1300],
    "another kind of id": ["extra", "Žatec", 1174],
    "a new town": ["H10", "Total", 1300],
    "no town": ["H10", "", 1174],
    "a high rent": ["H10", "Žatec", 20_000],
}


def in_each_form(folder, rows):
    yield saved(folder, as_text(rows))
    yield saved(folder, as_text([[*row, "", "", ""][2::-1] for row in rows], delimiter=";").encode("utf-16"))
    yield workbook(folder, Data=rows)


@pytest.mark.parametrize("rows", LEFT_OUT.values(), ids=LEFT_OUT)
def test_what_is_no_record_is_left_out_of_responses_and_case_lists_with_a_note(tmp_path, rows):
    for path in in_each_form(tmp_path, [RENT_HEADER, *rows]):
        rents, notes = rents_in(path)
        assert rents == RENTS and "Left out" in notes
        assert read_cases(path, RENT_STUDY).ids == [row[0] for row in RENT_ROWS]


@pytest.mark.parametrize("rows", DOUBTFUL.values(), ids=DOUBTFUL)
def test_what_may_be_either_is_refused_by_its_row(tmp_path, rows):
    for path in in_each_form(tmp_path, [RENT_HEADER, *rows]):
        with pytest.raises(TableError, match="row 12"):
            rents_in(path)


@pytest.mark.parametrize("row", KEPT.values(), ids=KEPT)
def test_a_last_record_is_kept(tmp_path, row):
    for gap in ([], [[]]):
        assert rents_in(saved(tmp_path, as_text([RENT_HEADER, *RENT_ROWS, *gap, row]))) == ([*RENTS, row[2]], "")


def test_a_table_without_ids_has_its_sum_left_out_or_refused(tmp_path):
    towns, alone = [row[1:] for row in (RENT_HEADER, *RENT_ROWS)], [row[2:] for row in (RENT_HEADER, *RENT_ROWS)]
    for rows in ([*towns, ["", 11740]], [*towns, ["Suma", 11740]], [*alone, [], [11740]]):
        assert rents_in(saved(tmp_path, as_text(rows)))[0] == RENTS
    for rows in ([*alone, [11740]], [*alone, [11740], [1174]], [*alone, [], [1174]], [*towns, ["Media", 1174]]):
        with pytest.raises(TableError, match=r"row 1[23]"):
            rents_in(saved(tmp_path, as_text(rows)))


@pytest.mark.parametrize("last", ["Total", "Total: 10", "Checked on Friday", "Konec", "10 households"])
def test_a_list_of_addresses_has_no_case_for_its_last_line(tmp_path, last):
    rows = [["Unit", "Street"], *([at, f"{at} Mill Lane"] for at in range(1, 11)), [last]]
    assert len(read_table(saved(tmp_path, as_text(rows)))) == 10


def test_a_mistyped_answer_at_either_end_is_a_fault_and_no_remark(tmp_path):
    for rows in ([["H99", "Žatec", "about a thousand"], *RENT_ROWS], [*RENT_ROWS, ["H99", "", "about a thousand"]]):
        with pytest.raises(TableError, match="must be a number"):
            rents_in(saved(tmp_path, as_text([RENT_HEADER, *rows])))


def test_ordinary_tables_lose_no_row(tmp_path):
    rng = random.Random(1)
    for _ in range(200):
        names, rows = ordinary_table(rng, rng.choice([3, 6, 12, 40]))
        text = as_text([names, *rows])
        assert len(read_table(saved(tmp_path, text), wanted=names)) == len(rows), text


PEOPLE = [[f"{name} Novák", rent] for name, rent in zip("ABCDEFGHIJ", RENTS, strict=True)]
WITH_IDS = [[at, rent] for at, rent in enumerate(RENTS, 1)]
RECORDS = {
    "a firm called Total": [["firm", "rent"], *PEOPLE, ["Total Energies", 1300]],
    "a surname before the id": [["name", "case"], *([name, at] for at, (name, _) in enumerate(PEOPLE)), ["Suma", 10]],
    "a note that starts as a footnote does": [["note", "rent"], *(["", rent] for rent in RENTS), ["Note: dog", 1300]],
    "a note with the word total": [["rent", "note"], *([rent, ""] for rent in RENTS), [600, "total refusal"]],
    "no answer under a second kind of id": [RENT_HEADER, ["extra a", "Žatec", 700], *RENT_ROWS, ["extra b", "", ""]],
    "an odd id in the first row": [["case", "street"], ["extra a", "1 Mill Lane"], *([at, f"{at} Rd"] for at in RENTS)],
    "a random id with no digit": [
        ["case", "rooms"],
        *([f"x{at}Kf3Qpa", 1 + at % 3] for at in range(12)),
        ["pCrdGGPG", 2],
    ],
}
FIGURES = {
    "a count": [*WITH_IDS, ["Anzahl", 10]],
    "a median": [*WITH_IDS, ["Median", 1045]],
    "a maximum": [*WITH_IDS, ["Max", 2100]],
    "a mean under names": [*PEOPLE, ["Átlag", 1174]],
    "a count and a mean under names": [*PEOPLE, ["N", 10], ["Moyenne", 1174]],
    "subtotals among names": [*PEOPLE[:5], ["Nord gesamt", 4980], *PEOPLE[5:], ["Süd gesamt", 6760]],
    "a remark under names": [*PEOPLE, ["Stand: 12.3.2024"]],
}


@pytest.mark.parametrize("rows", RECORDS.values(), ids=RECORDS)
def test_a_record_that_resembles_a_stray_row_is_kept(tmp_path, rows):
    assert len(read_table(saved(tmp_path, as_text(rows)))) == len(rows) - 1


@pytest.mark.parametrize("rows", FIGURES.values(), ids=FIGURES)
def test_a_figure_beside_a_lone_column_of_amounts_is_left_out_or_refused(tmp_path, rows):
    try:
        assert rents_in(saved(tmp_path, as_text([["who", "rent"], *rows])))[0] == RENTS
    except TableError as error:
        assert "It is not clear whether row" in str(error)


def test_two_words_among_bare_ids_may_be_an_id_and_are_refused(tmp_path):
    with pytest.raises(TableError, match="not clear whether row 4"):
        read_table(saved(tmp_path, "case,note\n1,\n2,dog\nextra a,\n3,\n4,\n"))


def test_a_first_row_that_may_be_a_header_or_a_house_with_a_name_is_refused(tmp_path):
    rows = [["case", "street"], ["extra a", "The Mill"], *([at, f"{at} Mill Lane"] for at in range(10))]
    with pytest.raises(TableError, match="row 2 holds a record, or is part of the header"):
        read_table(saved(tmp_path, as_text(rows)))


def test_in_a_table_of_totals_one_may_be_the_sum_of_the_others(tmp_path):
    rows = [["column", "value", "total"], *(["age", age, 100 + age] for age in range(5)), ["households", "", 510]]
    assert len(read_table(saved(tmp_path, as_text(rows)), of_totals=True)) == 6
