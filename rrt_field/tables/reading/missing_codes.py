"""Tell the numbers that stand for no answer, such as -9 and 99999, from amounts. None is dropped unasked."""

import re

import numpy as np

from rrt_field.basics.arrays import Bools, Floats
from rrt_field.tables.numbers import plain_number

_NINES = [10**digits - less for digits in range(2, 16) for less in (1, 2, 3, 4)]
_REPEATED = [int(digit * times) for digit in "678" for times in range(2, 16)]
_WITH_DECIMALS = [float(f"{'9' * digits}.{decimals}") for digits in range(2, 11) for decimals in ("9", "99")]
_LARGE = np.array([*_NINES, *_WITH_DECIMALS, *(code for code in _REPEATED if code > 700), 88, 2**31 - 1], dtype=float)
_NEGATIVE = -np.array([*range(1, 10), *_NINES, *_REPEATED, *_WITH_DECIMALS, 2**15, 2**31, 2**31 - 1], dtype=float)
_CODES = np.sort(np.concatenate((_LARGE, _NEGATIVE)))
_LONG_NINES = np.array([10**digits - 1 for digits in range(5, 16)], dtype=float)


def look_like_codes(values: Floats) -> Bools:
    """Those that are written as codes are, and also stand apart from the rest of their column."""
    found: Bools = _CODES.take(np.searchsorted(_CODES, values), mode="clip") == values
    if not found.any():
        return found
    suspects, amounts = np.unique(values[found]), values[~found & ~np.isnan(values)]
    if not len(amounts):
        return found & (np.abs(values) > 90_000)
    low, middle, high = amounts.min(), np.median(amounts), amounts.max()
    codes = []
    for value in suspects.tolist():
        if -10 < value < 0 and _tail_off_to(value, values):
            apart = False
        elif value < 0 <= low:
            # -1 may be an amount among changes of 0 to 5, and is none among rents.
            apart = value < -4 or low - value > high - low or middle >= -10 * value or high >= -100 * value
        elif value < 0:
            apart = value < 3 * min(low, -high)
        elif value in _LONG_NINES and value > 3 * middle and (values == value).mean() >= 0.005:
            apart = True  # A heap, even if a few amounts lie above it.
        else:
            apart = value > high * (1.1 if value > 9_000 else 2)
        if apart:
            codes.append(value)
    return np.isin(values, codes)


def _tail_off_to(value: float, values: Floats) -> bool:
    """Whether small whole numbers run on through 0 and thin out, as years of experience do when they are worked out."""
    counts = [np.count_nonzero(values == each) for each in range(0, int(min(value, -2)) - 1, -1)]
    return all(counts) and counts == sorted(counts, reverse=True) and bool((values == 1).any() and (values == 2).any())


def labels_an_amount(label: str, code: float) -> bool:
    """Such as "None" for 0, or "97 or more" for 97."""
    numbers = re.findall(r"\d+", re.sub(r"(?<=\d)[ ,.](?=\d)", "", label))
    return code == 0 or (code > 9 and plain_number(code) in numbers)
