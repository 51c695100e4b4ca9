"""What a new passphrase or PIN must be like. Each is typed twice, since a slip would lock the data away."""

import unicodedata

from rrt_field.errors import RrtFieldError

SHORTEST_PASSPHRASE = 8
SHORTEST_PIN = 4
LONGEST_PIN = 12


def check_new_passphrase(first: str, second: str) -> None:
    if len(first.strip()) < SHORTEST_PASSPHRASE:
        raise RrtFieldError(
            f"A passphrase needs at least {SHORTEST_PASSPHRASE} characters. Four words make a good one."
        )
    if first != second:
        raise RrtFieldError("The two passphrases differ. Type them again.")


def check_new_pin(first: str, second: str) -> None:
    if not first.isdecimal() or not SHORTEST_PIN <= len(first) <= LONGEST_PIN:
        raise RrtFieldError(f"A PIN is {SHORTEST_PIN} to {LONGEST_PIN} digits.")
    if plain_pin(first) != plain_pin(second):
        raise RrtFieldError("The two PINs differ. Type them again.")


def plain_pin(pin: str) -> str:
    """The same PIN, whichever script's digits it was typed in."""
    return "".join(str(unicodedata.decimal(each, "?")) for each in pin)
