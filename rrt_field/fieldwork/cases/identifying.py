"""Guess which columns of a case list may identify someone. Exports leave those out unless asked."""

import re
import unicodedata

from rrt_field.study.model import Study
from rrt_field.tables.inputs.cases import CaseList

_PERSONAL = re.compile(
    "name|addr|street|house.?n|phone|mobil|mail|contact|birth|gps|coord|latitud|longitud|postcode|postal|note|comment"
    r"|\b(lat|lon|lng|tel|zip|dob)\b"
    "|jmeno|prijmeni|adres|ulice|telefon|kontakt|narozeni|poznam|psc"
    "|nombre|apellido|direccion|domicilio|calle|correo|nacimiento|celular|nota"
    "|اسم|عنوان|شارع|هاتف|جوال|بريد|ميلاد|ملاحظ"
)
_FEWEST_ALIKE = 2


def guess_identifying(study: Study, cases: CaseList) -> frozenset[str]:
    """By heading, or because most values are shared by hardly anyone. The design's columns are always needed."""
    return frozenset(
        name
        for name, cells in cases.columns.items()
        if name not in study.design.columns and (_PERSONAL.search(_plain(name)) or _nearly_unique(cells))
    )


def _plain(heading: str) -> str:
    letters = unicodedata.normalize("NFKD", heading.casefold().replace("_", " "))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _nearly_unique(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    return len(set(filled)) * _FEWEST_ALIKE > len(filled)
