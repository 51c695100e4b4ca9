"""Work out the encoding of text that does not declare one.

Statistical detectors need paragraphs, and a table may hold three accented words. So each code page in use is tried,
and the winner spells the most words with the letters of a single language. A tie is reported, not guessed.
"""

import codecs
import re
from collections.abc import Iterable
from dataclasses import dataclass

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LATIN = {
    "cp1252": {
        "es": "áéíóúüñ",
        "fr": "àâçéèêëîïôùûüœ",
        "de": "äöüß",
        "pt": "áàâãçéêíóôõú",
        "it": "àèéìòù",
        "ca": "àçèéíïòóúü",
        "da": "æøåé",
        "sv": "åäöé",
        "et": "äöõüšž",
    },
    "cp1250": {
        "cs": "áčďéěíňóřšťúůýž",
        "sk": "áäčďéíĺľňóôŕšťúýž",
        "pl": "ąćęłńóśźż",
        "hu": "áéíóöőúüű",
        "hr": "čćđšž",
        "ro": "ăâîşţ",
    },
    "cp1254": {"tr": "çğıİöşüâîû"},
}
# These share the same bytes, so a few rules of spelling help: final letters, and one stress mark in a Greek word.
_OTHER_SCRIPTS = {
    "cp1256": {"ar": "[\u0621-\u0652]+", "fa": "[\u0621-\u0652پچژکگ]+"},
    "cp1251": {"ru": "(?![ъыь])(?!.*[аеиоуыэюя][ъыь])[а-яё]+", "uk": "(?!ь)[а-щьюяєіїґ]+"},
    "cp1253": {"el": "(?-i:[Ά-Ϋ]+|(?!.*ς.)(?=..?.?$|[^Ά-Ώά-ίό-ώ]*[Ά-Ώά-ίό-ώ][^ά-ίό-ώ]*$)[Ά-ώ]+)"},
    "cp1255": {"he": "(?!.*[ךםןףץ].)[א-ת]+"},
    "cp932": {"ja": "[\u3041-\u30ff\u4e00-\u9fff]+"},
    "gb2312": {"zh": "[\u4e00-\u9fff]+"},
    "euc_kr": {"ko": "[\uac00-\ud7a3]+"},
}
# Older systems' pages for the same alphabets. A page that is not listed here would be misread as one that is.
_OLDER = {
    "cp1252": ("mac-roman", "cp850"),
    "cp1250": ("iso8859-2", "cp852", "mac-latin2"),
    "cp1251": ("koi8-r", "cp866"),
    "cp1256": ("iso8859-6", "cp720"),
}
# Left as text, since compiling them all would hold up every start.
_SPELLINGS = {
    page: {code: f"(?i)(?=.*[a-z]|..?$)[a-z{letters}]+" for code, letters in languages.items()}
    for page, languages in _LATIN.items()
} | {
    page: {code: f"(?i){letters}" for code, letters in languages.items()} for page, languages in _OTHER_SCRIPTS.items()
}
_FAMILY = {page: page for page in _SPELLINGS} | {older: page for page, others in _OLDER.items() for older in others}
_SPELLINGS = {page: _SPELLINGS[family] for page, family in _FAMILY.items()}
_APOSTROPHE = re.compile(r"(?i)(?<=\w)’(?=(s|t|d|m|ll|re|ve)$)|(?<=^[cdjlmnost])’|(?<=^qu)’")
_WORD = re.compile(rb"[A-Za-z\x80-\xff]+")
_PUNCTUATION = re.compile("[\xa0\xad€£§°ºª²«»‘’‚“”„–—…•·×№¿¡،؛؟]")
# What other pages' letters come out as: signs inside a word, and letters where no language has them.
_MISSPELLED = re.compile(
    r"[^\W\d_]([€£§°«»‘’“”„•×№…][a-z]|–[a-z]{1,2}$|[‚„¿¡£])|[—’][a-z]|[a-zA-Z][،؛؟]|[،؛؟][a-zA-Z]"
    r"|[a-zA-Z]·(?![lL])|[a-km-zA-KM-Z]·|(?i:(^|[^aeiouäöü]))ß|(^|[\u064b-\u0650\u0652])[\u064b-\u0652]"
)
SPACE_OR_LETTER = re.compile(r"(?i:[b-df-hj-np-tv-z])\xa0(?![A-Z\d])")
"""The no-break space of Windows is the á of DOS."""

_MOST_WORDS = 2_000
_LEAST_SHARE = 0.7


@dataclass(frozen=True)
class Guess:
    """`rivals` are the code pages that fit as well and read differently. `certain` means there is a clear winner."""

    encoding: str
    certain: bool
    rivals: tuple[str, ...] = ()

    @property
    def beats_other_windows_pages(self) -> bool:
        windows = [page for page in (self.encoding, *self.rivals) if _FAMILY.get(page) == page]
        return bool(self.rivals) and windows == [self.encoding]


def marked_encoding(start: bytes) -> str | None:
    """UTF-16 or UTF-32, known by a byte-order mark or by the zero in every second byte."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[0:4096:2].count(0), start[1:4096:2].count(0)
    if max(even, odd) * 5 > min(len(start), 4096) and min(even, odd) * 10 < max(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def guess_code_page(content: bytes, languages: Iterable[str] = ()) -> Guess:
    """The code page of text that is not UTF-8. The `languages` that it is likely to be in break a tie."""
    words = [word for word in dict.fromkeys(_WORD.findall(content)) if not word.isascii()][:_MOST_WORDS]
    if 2 * sum("\ufffd" not in word.decode("utf-8", "replace") for word in words) > len(words):
        return Guess("utf-8", certain=False)  # With a few bytes pasted in from elsewhere.
    likely = {language.split("-")[0] for language in languages}
    readings: dict[str, list[str]] = {}
    scores: dict[str, tuple[int, bool]] = {}
    for page, spellings in _SPELLINGS.items():
        readings[page] = reading = [word.decode(page, "replace") for word in words]
        if not any("\ufffd" in word for word in reading):
            scores[page] = max(
                (sum(_is_spelled(word, spelling) for word in reading), code in likely)
                for code, spelling in spellings.items()
            )
    best = max(scores, key=scores.__getitem__)  # cp1256 has a character for every byte, so there always is one.
    if scores[best][0] < _LEAST_SHARE * len(words):
        return Guess(best, certain=False)
    tied = [page for page in scores if scores[page][0] == scores[best][0] and readings[page] != readings[best]]
    is_older = _FAMILY[best] != best
    # An older page is too rare to win by language alone over another alphabet.
    rivals = [page for page in tied if scores[page] == scores[best] or (is_older and _FAMILY[page] != _FAMILY[best])]
    if not is_older and all(_is_only_signs(word) for word in readings[best]):
        rivals = [page for page in rivals if _FAMILY[page] == page]  # Any sign is a letter in some older page.
    return Guess(best, certain=not rivals, rivals=tuple(rivals))


def _is_only_signs(word: str) -> bool:
    return _PUNCTUATION.sub("", word).isascii() and not SPACE_OR_LETTER.search(word)


def _is_spelled(word: str, spelling: str) -> bool:
    if _MISSPELLED.search(_APOSTROPHE.sub("", word)):
        return False
    return all(
        re.fullmatch(spelling, part) and (part[1:] == part[1:].lower() or part.replace("ß", "").isupper())
        for part in _PUNCTUATION.split(word)
        if not part.isascii()
    )
