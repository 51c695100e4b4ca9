"""What can be read in two ways is settled by evidence, or else by an option that the message names."""

from itertools import combinations

import pytest
from click.testing import CliRunner

from rrt_field.basics.charsets import Guess, guess_code_page
from rrt_field.cli.group import commands
from rrt_field.errors import TableError
from rrt_field.tables.cells.tidying import tidy
from rrt_field.tables.inputs.responses import read_responses
from rrt_field.tables.reading.options import ReadOptions
from rrt_field.tables.reading.reader import read_table
from tests.studies import question, study
from tests.tables.amounts import read_amounts
from tests.tables.files import as_text, saved

NAMES = {
    "cp1250": ["Plzeň", "Ústí nad Labem", "České Budějovice"],
    "cp1252": ["Málaga", "A Coruña", "León"],
    "cp1256": ["القاهرة", "الجيزة", "أسوان"],
    "cp1251": ["Москва", "Нижний Новгород", "Уфа", "Пермь", "Ярославль"],
    "cp1253": ["Αθήνα", "Θεσσαλονίκη", "Βόλος"],
    "cp1254": ["İstanbul", "Eskişehir", "Muğla"],
}


@pytest.mark.parametrize(
    ("text", "amounts"),
    [
        ("id;pay\n1;1,500\n2;2,5\n", [1.5, 2.5]),
        ('id,pay\n1,"1,500"\n2,2.5\n', [1500, 2.5]),
        ("id;pay\n1;1.500\n2;1.250.000\n", [1500, 1250000]),
        ("id;pay;weight\n1;1.500;12,25\n", [1500]),
        ("id;pay;weight\n1;1.500;12.25\n", [1.5]),
        ("id,pay\n1,12.345\n2,7\n", [12.345, 7]),
        ("id;pay\n1;0,500\n2;1234,567\n", [0.5, 1234.567]),
        ("id;pay\n1;1,23,456\n", [123456]),
        ("pay\n2,5\n3,25\n\n4\n", [2.5, 3.25, 4]),
    ],
)
def test_the_rest_of_the_file_settles_the_decimal_mark(tmp_path, text, amounts):
    assert read_amounts(saved(tmp_path, text), "pay").tolist() == amounts


@pytest.mark.parametrize(
    "text",
    [
        "id;pay\n1;1,500\n2;900\n",
        'id,pay\n1,"1,500"\n2,900\n',
        "id\tpay\n1\t1,500\n",
        "pay\n1,500\n",
        "id;pay\n1.2;1,500\n",
        "id;pay\n1;1,500\n2;2,5\n3;2.5\n",
    ],
)
def test_without_evidence_the_message_names_the_row_and_the_option(tmp_path, text):
    with pytest.raises(TableError, match=r"'pay', row 2: .*ambiguous.*--decimal"):
        read_amounts(saved(tmp_path, text), "pay")


@pytest.mark.parametrize(
    "text",
    [
        "id,pay\n1,1.500\n2,900\n",
        "id,pay\n1,1.253\n2,917\n",
        "id,pay\n1,1.250\n2,1.400\n3,2.100\n",
        "id;pay;lat\n1;1.250;49.78\n",
        "id;pay;north\n1;1.250;49.78162\n",
        "id;pay;area\n1;1.250;54.25\n2;900;61.75\n",
        "id;pay;area\n1;1,250;54,25\n2;900;61,75\n",
        "id,pay,weight\n1,1.250,12.3456\n2,900,7.5\n",
    ],
)
def test_what_looks_grouped_is_not_taken_for_decimals_because_of_the_delimiter_or_another_column(tmp_path, text):
    with pytest.raises(TableError, match="ambiguous"):
        read_amounts(saved(tmp_path, text), "pay")


def test_a_stated_decimal_mark_is_obeyed_and_checked(tmp_path):
    path = saved(tmp_path, "id;pay\n1;1,500\n")
    assert [read_amounts(path, "pay", ReadOptions(decimal=mark))[0] for mark in ".,"] == [1500, 1.5]
    with pytest.raises(TableError, match=r"row 2: .*decimal mark '\.'"):
        read_amounts(saved(tmp_path, "id;pay\n1;2,5\n"), "pay", ReadOptions(decimal="."))


@pytest.mark.parametrize(
    ("keys", "amount"), [({"lower": 0, "upper": 5000}, 1500), ({"lower": 0, "upper": 9, "step": 0.5}, 1.5)]
)
def test_the_questions_grid_settles_a_threshold(tmp_path, keys, amount):
    path = saved(tmp_path, "income;income_threshold\nyes;1,500\n")
    assert read_responses(path, study(question("disclosed", **keys))).answers["income"].threshold.tolist() == [amount]


def test_a_population_is_whole_and_a_probability_at_most_one(tmp_path):
    design = {"probability": "pi", "population": "size"}
    table = read_responses(
        saved(tmp_path, "income;pi;size\nyes;1,000;2.500\n"), study(question("hidden"), design=design)
    )
    assert (table.numbers["pi"][0], table.numbers["size"][0]) == (1, 2500)


@pytest.mark.parametrize("cell", ["1,2,3", "12 34", "1.2.3", "inf", "1e400", "10²", "5%", "about 5", "1_000", "--5"])
def test_what_is_no_number_is_never_read_as_one(tmp_path, cell):
    with pytest.raises(TableError, match="row 2: this must be a number"):
        read_amounts(saved(tmp_path, f"id;pay\n1;{cell}\n"), "pay")


@pytest.mark.parametrize("encoding", NAMES)
def test_a_windows_code_page_is_told_by_its_alphabet(tmp_path, encoding):
    table = read_table(saved(tmp_path, as_text([["id", "town"], *enumerate(NAMES[encoding])]).encode(encoding)))
    assert table.text("town").cells() == NAMES[encoding] and encoding in table.notes[0]


@pytest.mark.parametrize(
    ("encoding", "towns"),
    [
        *((page, [*NAMES["cp1250"], "Benešov", "Žatec"]) for page in ("iso8859-2", "cp852", "mac-latin2")),
        *((page, [*NAMES["cp1252"], "Almería"]) for page in ("mac-roman", "cp850")),
        ("cp866", NAMES["cp1251"]),
        ("cp1252", ["St John’s", "Leeds–York", "5\xa0€"]),
    ],
)
def test_an_older_code_page_is_read_rightly_or_asked_for_however_few_the_words(tmp_path, encoding, towns):
    def read(names):
        path = saved(tmp_path, as_text([["id", "town"], *enumerate(names)]).encode(encoding))
        return read_table(path, languages=["en", "cs", "es", "ru"]).text("town").cells()

    assert read(towns) == list(map(tidy, towns))
    for names in (*combinations(towns, 1), *combinations(towns, 2)):
        try:
            assert read(names) == list(map(tidy, names))
        except TableError as error:
            assert "--encoding" in str(error)


def test_two_code_pages_that_fit_need_a_choice_but_only_where_it_matters(tmp_path):
    path = saved(tmp_path, "pay,town\n5,Plzeň\n".encode("cp1250"))
    assert read_amounts(path, "pay").tolist() == [5]
    with pytest.raises(TableError, match=r"cp1252 or cp1250.*--encoding"):
        read_table(path).text("town")
    assert read_table(path, ReadOptions(encoding="cp1250")).text("town").cells() == ["Plzeň"]
    assert read_table(path, languages=["cs"]).text("town").cells() == ["Plzeň"]


@pytest.mark.parametrize("towns", NAMES.values(), ids=NAMES)
def test_a_stray_byte_does_not_turn_utf8_into_a_code_page(tmp_path, towns):
    path = saved(tmp_path, as_text([["id", "town"], *enumerate(towns)]).encode() + b"9,Caf\xe9\n")
    with pytest.raises(TableError, match=f"Row {len(towns) + 2} has a letter in another encoding"):
        read_table(path).text("town")


def test_a_file_without_a_header_loses_no_row(tmp_path):
    assert read_amounts(saved(tmp_path, "100\n250\n"), "column 1").tolist() == [100, 250]


def test_the_commands_options_settle_everything(tmp_path):
    saved(tmp_path, study(question("direct")).source, "s.toml")
    saved(tmp_path, "income!x\nMzda č!y\n1,500!\n2,500!\n".encode("cp852"))
    options = ["--encoding", "cp852", "--delimiter", "!", "--decimal", "comma", "--header-row", "2", "--json"]
    arguments = ["estimate", str(tmp_path / "s.toml"), str(tmp_path / "table.csv"), *options]
    result = CliRunner().invoke(commands, [*arguments, "--column", "income=mzda č"])
    assert '"estimate": 2.0' in result.stdout and "above the header" in result.stderr
    assert "NAME=HEADING" in CliRunner().invoke(commands, [*arguments, "--column", "income"]).stderr


@pytest.mark.parametrize(
    "option", [{"encoding": "rot13"}, {"encoding": "idna"}, {"delimiter": ";;"}, {"decimal": "'"}, {"header_row": -1}]
)
def test_an_impossible_option_is_explained(option):
    with pytest.raises(TableError):
        ReadOptions(**option)


@pytest.mark.parametrize("town", ["Málaga", "Bogotá", "Perú"])
def test_one_spanish_name_needs_no_encoding(town):
    assert guess_code_page(town.encode("cp1252"), ["es"]) == Guess("cp1252", certain=True)


def test_a_programs_weights_show_the_decimal_mark_though_coordinates_do_not(tmp_path):
    text = "w\trent\n12.48213\t7.315\n86.10254\t12.042\n"
    assert read_table(saved(tmp_path, text)).numbers("rent").tolist() == [7.315, 12.042]
    with pytest.raises(TableError, match="--decimal"):
        read_table(saved(tmp_path, text.replace("86.", "12."))).numbers("rent")
