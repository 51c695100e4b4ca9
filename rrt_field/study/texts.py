"""A study's texts, which may be given by language."""


def language_of(text: dict[str, str], wanted: str) -> str:
    """The wanted language if the text has it, else English, else the first language that it has."""
    codes = (wanted, wanted.partition("-")[0], "en", *text)
    return next((code for code in codes if text.get(code)), wanted)


def in_language(text: str | dict[str, str] | None, language: str = "en") -> str:
    if text is None or isinstance(text, str):
        return text or ""
    return text.get(language_of(text, language), "")
