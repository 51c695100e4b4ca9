"""What a technique has the screens say. The sentences themselves are phrases, so that they can be translated."""

from decimal import Decimal
from typing import NamedTuple

from rrt_field.basics.settings import Settings, Text

STANDARD_WORDING = "Leave it empty for the standard wording."


class Phrase(NamedTuple):
    """A phrase's id and its fields. `amount` is shown with its unit, alone if there is no id. `answer` is an id too."""

    id: str
    amount: Decimal | None = None
    number: Decimal | None = None
    answer: str | None = None


class Sentence(NamedTuple):
    """How the designer asks for a sentence that replaces the standard one."""

    title: str
    hint: str


class Option(Settings, frozen=True, kw_only=True):
    """`value` is what tables hold, and `label` what the respondent reads."""

    value: str
    label: Text
