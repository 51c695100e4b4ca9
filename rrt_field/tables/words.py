"""The words that people type into tables, in the languages that ship."""

import re
import unicodedata

from rrt_field.study.columns import DECLINED, DONT_KNOW, NOT_APPLICABLE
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


_REASONS = {
    name_key(word): reason
    for reason, words in {
        DECLINED: "declined refused refusal odmítnuto odmítl rechazo rehusó رفض",
        DONT_KNOW: "dont+know don't+know don’t+know do+not+know did+not+know nevím neví no+sabe لا+أعرف",
        NOT_APPLICABLE: "not+applicable inapplicable not+in+universe niu netýká+se no+aplica لا+ينطبق",
        "": "missing no+answer not+answered not+stated no+response neuvedeno bez+odpovědi no+contesta ns/nc",
    }.items()
    for word in _folded(words)
}
_STATA_MISSING = re.compile(r"\.[a-z]")
MISSING = frozenset(MISSING_WORDS) | _folded("n/a #n/a <na> nan null #null! . - – —")
YES = _folded("yes y true t 1 1.0 1,0 1.00 1,00 ano a pravda sí s verdadero نعم صواب")
NO = _folded("no n false f 0 0.0 0,0 0.00 0,00 ne nepravda falso لا خطأ")
TOTAL = _folded("total totals subtotal sum celkem součet mezisoučet suma المجموع الإجمالي")
FOOTNOTE = re.compile(r"```|[#*]+ |(source|note|zdroj|poznamka|fuente|nota|المصدر)s? ?:")

CASE_HEADINGS = ("case", "id", "case id", "household id", "hhid", "případ", "číslo", "caso", "رقم", "الرقم")
LABEL_HEADINGS = ("label", "address", "adresa", "dirección", "العنوان", "name", "jméno", "nombre", "الاسم")


def reason_for_no_answer(cell: str) -> str | None:
    """Our word for why the cell has no answer, which is "" if it only says that there is none. Otherwise None."""
    return _REASONS.get(name_key(cell.partition(":")[0])) if cell[:1].isalpha() else None


def is_missing(cell: str) -> bool:
    word = fold(cell)
    return word in MISSING or _STATA_MISSING.fullmatch(word) is not None or reason_for_no_answer(word) is not None
