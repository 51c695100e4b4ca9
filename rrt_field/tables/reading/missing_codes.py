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
    codes = [each for each in suspects if (_is_apart_below if each < 0 else _is_apart_above)(each, values, amounts)]
    return np.isin(values, codes)


def _is_apart_below(value: float, values: Floats, amounts: Floats) -> bool:
    low, high = amounts.min(), amounts.max()
    if value > -10 and _run_through_zero_to(value, values):
        return False
    if low >= 0:
        # -1 may be an amount among changes of 0 to 5, and is none among rents.
        return bool(value < -4 or low - value > high - low or np.median(amounts) >= -10 * value or high >= -100 * value)
    # Among debts, it shows as a heap where others hardly lie. Round amounts such as -1000 heap by themselves.
    is_near = (np.abs(amounts - value) <= (15 if value > -10 else 3)) & (amounts % 5 != 0)
    is_heap = np.count_nonzero(values == value) > 3 + 2 * np.count_nonzero(is_near)
    return bool(is_heap or value < 3 * min(low, -high))


def _is_apart_above(value: float, values: Floats, amounts: Floats) -> bool:
    high, count = amounts.max(), np.count_nonzero(values == value)
    if value < 5 * high and (amounts % 10 == 9).mean() > 0.5:
        return False  # One more price, after 149 and 499.
    if value in _LONG_NINES and value > 3 * np.median(amounts) and count >= 0.005 * len(values):
        return True  # A heap, even if a few amounts lie above it.
    return bool(value > high * (1.1 if value > 9_000 else 1.25 if count > 2 else 3 if value < 100 else 2))


def _run_through_zero_to(value: float, values: Floats) -> bool:
    """Whether small numbers run on below 0 and thin out, as changes and net amounts do. Codes skip, or heap."""
    small = values[np.abs(values) < 10]
    below = np.unique(small[small < 0])
    on_the_way = np.unique([value, 0, *below[below > value]])
    if len(below) < 3 or np.diff(on_the_way).max() > 3 or (small > 0).sum() < (small < 0).sum() / 2:
        return False
    nearer = np.count_nonzero((value < small) & (small <= 2) & (small != 0)) / (1 - value)
    return bool(np.count_nonzero(small == value) <= 3 + 2 * nearer)


def labels_an_amount(label: str, code: float) -> bool:
    """Such as "None" for 0, or "97 or more" for 97. Programs put the code in front of any label, as in "97. Unsure"."""
    label = re.sub(r"^(\[\d+\]|\(\d+\)|\d+ ?[.=:)]) *(?=[^\W\d])", "", label)
    numbers = re.findall(r"\d+", re.sub(r"(?<=\d)[ ,.](?=\d)", "", label))
    return code == 0 or (code > 9 and plain_number(code) in numbers)
