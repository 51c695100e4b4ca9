"""The words that people type into tables, in the languages that ship."""

import re
import unicodedata

from rrt_field.techniques.choice import MISSING_WORDS


def fold(text: str) -> str:
    """The same for text that differs only in letter case, width, accents on letters, or spacing."""
    if not text.isascii():
        parts = unicodedata.normalize("NFKD", text)
        text = "".join(str(unicodedata.decimal(part, part)) for part in parts if not unicodedata.combining(part))
    return " ".join(text.casefold().split())


def name_key(name: str) -> str:
    """The same for `income_threshold`, `Income Threshold` and `IncomeThreshold`, but not for `q1_1` and `q11`."""
    return re.sub(r"[\s_.:-]", "", re.sub(r"(?<=\d)[\s_.:-]+(?=\d)", "/", fold(name)))


def _folded(words: str) -> frozenset[str]:
    return frozenset(fold(word.replace("+", " ")) for word in words.split())


MISSING = frozenset(MISSING_WORDS) | _folded("n/a #n/a <na> nan null . - – — refused odmítnuto")
YES = _folded("yes y true t 1 1.0 1,0 1.00 1,00 ano a pravda sí s verdadero نعم صواب")
NO = _folded("no n false f 0 0.0 0,0 0.00 0,00 ne nepravda falso لا خطأ")
TOTAL = _folded("total totals grand+total sum celkem součet total+general المجموع الإجمالي")
FOOTNOTE = re.compile(r"```|[#*]+ |(source|note|zdroj|poznamka|fuente|nota|المصدر)s? ?:")

CASE_HEADINGS = ("case", "id", "case id", "household id", "hhid", "případ", "číslo", "caso", "رقم", "الرقم")
LABEL_HEADINGS = ("label", "address", "adresa", "dirección", "العنوان", "name", "jméno", "nombre", "الاسم")
