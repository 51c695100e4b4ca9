"""The keyboard's pages: four rows each, of at most twelve keys."""

from typing import NamedTuple

ROWS, COLUMNS = 5, 12  # The last row is the same on every page.


class Alphabet(NamedTuple):
    label: str
    rows: tuple[str, str, str, str]


LATIN = Alphabet("abc", ("1234567890", "qwertyuiop", "asdfghjkl-", "zxcvbnm,.'"))
CODES = Alphabet("U+", ("", "01234567", "89ABCDEF", ""))
"""Any other character, by its Unicode number."""

ALPHABETS = (
    LATIN,
    Alphabet("#+=", ("1234567890-+", "!@#$%^&*()_=", "[]{}<>\\|/~`?", ";:\"',.€£§°¿¡")),
    Alphabet("áč", ("áčďéěíňóřšťú", "ůýžñüäöàèìòù", "âêîôûçãõëïåø", "æœłąęćńśźżğş")),
    Alphabet("عربي", ("١٢٣٤٥٦٧٨٩٠،؟", "ضصثقفغعهخحجد", "شسيبلاتنمكطذ", "ئءؤرىةوزظأإآ")),
    Alphabet("абв", ("іїєґўёђјљњћџ", "йцукенгшщзхъ", "фывапролджэ", "ячсмитьбю,.")),
    Alphabet("αβγ", ("άέήίόύώϊϋß", "ςερτυθιοπ", "ασδφγηξκλ", "ζχψωβνμ,.")),
    CODES,
)


def capital(letter: str) -> str:
    return letter.upper() if len(letter.upper()) == 1 else letter


def character_of(code: str) -> str:
    """Empty where these hexadecimal digits are no character's number."""
    number = int(code or "0", 16)
    return chr(number) if 0 < number <= 0x10FFFF and not 0xD800 <= number <= 0xDFFF else ""
