"""Argument and result types of the formulas, and the conversions between them."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

_NUMBERS = (float, int)
_FLAGS = (np.bool_, bool)
# Multiplying by this makes a numpy scalar in a third of the time that the constructor takes.
_ONE: Any = np.float64(1)

Values: TypeAlias = ArrayLike
"""An argument: a number, a sequence of numbers or an array."""

Flags: TypeAlias = bool | np.bool_ | NDArray[np.bool_]
"""A yes-or-no argument, for all rows or row by row."""

Array: TypeAlias = NDArray[np.float64]
"""A result. Scalar arguments give a numpy scalar or an array of no dimensions; ``float()`` accepts both."""


def array(value: Values) -> Array:
    """Return the value as an array of floats, without copying one that already is.

    A number becomes a numpy scalar, which behaves like an array and calculates several times faster.
    """
    return _ONE * value if isinstance(value, _NUMBERS) else np.asarray(value, dtype=np.float64)


def arrays(*values: Values) -> list[Array]:
    """Return each value as an array of floats."""
    return [_ONE * value if isinstance(value, _NUMBERS) else array(value) for value in values]


def where(condition: Flags, chosen: Values, otherwise: Values) -> Array:
    """``numpy.where``, with a short cut for scalars."""
    if isinstance(condition, _FLAGS) and isinstance(chosen, _NUMBERS) and isinstance(otherwise, _NUMBERS):
        return _ONE * (chosen if condition else otherwise)
    return np.where(condition, chosen, otherwise)


def maximum(a: Values, b: Values) -> Array:
    """``numpy.maximum``, with a short cut for scalars."""
    if isinstance(a, _NUMBERS) and isinstance(b, _NUMBERS):
        return _ONE * (a if a > b or a != a else b)
    return np.maximum(a, b)


def minimum(a: Values, b: Values) -> Array:
    """``numpy.minimum``, with a short cut for scalars."""
    if isinstance(a, _NUMBERS) and isinstance(b, _NUMBERS):
        return _ONE * (a if a < b or a != a else b)
    return np.minimum(a, b)


def quiet() -> np.errstate:
    """Return a context in which inf and NaN arise without a warning, since both are answers here."""
    return np.errstate(divide="ignore", invalid="ignore", over="ignore")
