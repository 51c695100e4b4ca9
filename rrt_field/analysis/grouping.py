"""Sums and crossings of rows by whole-number codes, in time that grows with the rows and not with the codes."""

from typing import NamedTuple

import numpy as np

from rrt_field.basics.arrays import Floats, Indices


class Crossing(NamedTuple):
    """The pairs that occur: each row's pair in `codes`, and each pair's two parts."""

    codes: Indices
    first: Indices
    second: Indices


def crossed(first: Indices, second: Indices) -> Crossing:
    width = int(second.max(initial=0)) + 1
    keys = first if width == 1 else first * width + second
    if (size := int(keys.max(initial=0)) + 1) <= 8 * len(keys):
        occurs = np.zeros(size, dtype=bool)
        occurs[keys] = True
        pairs, codes = np.flatnonzero(occurs), keys
        if len(pairs) < size:
            places = np.empty(size, np.min_scalar_type(len(pairs)))
            places[pairs] = np.arange(len(pairs))
            codes = places[keys].astype(np.intp)
    else:
        pairs, codes = np.unique(keys, return_inverse=True)
    return Crossing(codes, pairs // width, pairs % width)


def sums(codes: Indices, values: Floats | None, count: int) -> Floats:
    """The sum of the values, or else the number of rows, for each of `count` codes."""
    return np.bincount(codes, values, count).astype(float, copy=False)


def ratio(top: Floats, bottom: Floats) -> Floats:
    """The quotient, and 0 for an empty group."""
    quotient: Floats = np.divide(top, bottom, out=np.zeros(np.broadcast(top, bottom).shape), where=bottom != 0)
    return quotient
