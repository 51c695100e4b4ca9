"""A file that is no table is called what it is."""

import gzip
import io
import zipfile

import pytest

from rrt_field.errors import TableError
from rrt_field.tables.reading.reader import read_table
from tests.tables.files import saved


def zipped(**parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return content.getvalue()


PAGE = "<table><tr><td>case</td><td>rent</td></tr></table>"
FILES = {
    "HTML": [PAGE, f"\ufeff\r\n<!DOCTYPE html><html>{PAGE}", f'<html xmlns:x="office">{PAGE}'.encode("utf-16")],
    "an XML file": ['<?xml version="1.0"?><Workbook/>'],
    "JSON": ['[\n {"case": 1, "rent": 2}\n]'],
    "a ZIP archive": [zipped(**{"wave1.csv": "a\n1\n"}), zipped()],
    "a Word document": [zipped(**{"[Content_Types].xml": "", "word/document.xml": ""})],
    "xlsb": [zipped(**{"[Content_Types].xml": "", "xl/workbook.bin": ""})],
    "password": [zipped(**{"content.xml": "?", "META-INF/manifest.xml": "<manifest:encryption-data/>"})],
    "compressed": [gzip.compress(b"a\n1\n", mtime=0)],
    "a PDF": [b"%PDF-1.7"],
    "damaged Stata": [b"<stata_dta><header><release>118"],
    "damaged SPSS": [b"$FL2 and no more"],
}


@pytest.mark.parametrize(("cause", "content"), [(cause, each) for cause in FILES for each in FILES[cause]])
def test_the_message_names_the_cause(tmp_path, cause, content):
    with pytest.raises(TableError) as caught:
        read_table(saved(tmp_path, content, "table.xls"))
    assert cause in str(caught.value).partition("table.xls")[2]


def test_a_heading_may_start_with_any_sign(tmp_path):
    assert read_table(saved(tmp_path, "<18,{id},[x]\n1,2,3\n")).headings == ("<18", "{id}", "[x]")
