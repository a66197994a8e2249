"""The textbook methods of Shigley: Weibull reliability, the rotation factor, and Timken's ratings.

They are older conventions than ISO 281:2007 and give other figures. Do not mix the two in one calculation.
"""

import numpy as np

from ._types import Array, Flags, Values, array, arrays, maximum, quiet, where

TIMKEN_LIFE = 3000.0
"""The life [h] for which Timken states its ratings."""

TIMKEN_SPEED = 500.0
"""The speed [rpm] for which Timken states its ratings: with `TIMKEN_LIFE`, 90 million revolutions."""

_WEIBULL_SCALE = 6.84
_WEIBULL_SLOPE = 1.17


def weibull_reliability(life: Values, L10: Values) -> Array:
    """Per cent of bearings that reach a life, given their rating life L10 in the same unit.

        R = 100·exp[−(L/(6.84·L10))^1.17]

    >>> round(float(weibull_reliability(2000, 14911)), 2)
    99.0

    Reference: Sardá, example 1.
    """
    with quiet():
        return array(100 * np.exp(-((array(life) / (_WEIBULL_SCALE * array(L10))) ** _WEIBULL_SLOPE)))


def weibull_life_factor(percent: Values) -> Array:
    """Life at a reliability in per cent, as a multiple of L10: the textbook's counterpart of a1.

        L/L10 = 6.84·[ln(100/R)]^(1/1.17)

    Valid for reliabilities above 0 and below 100 %.

    >>> round(2000 / float(weibull_life_factor(99)), -1)
    14910.0

    Reference: Sardá, example 1. The notes' rearranged formula misprints the exponent as 1.17.
    """
    percent = array(percent)
    percent = where((percent > 0) & (percent < 100), percent, np.nan)
    return array(_WEIBULL_SCALE * np.log(100 / percent) ** (1 / _WEIBULL_SLOPE))


def catalogue_rating(
    F: Values,
    n: Values,
    life: Values,
    exponent: Values,
    reliability: Values | None = None,
    rated_life: Values = TIMKEN_LIFE,
    rated_speed: Values = TIMKEN_SPEED,
) -> Array:
    """The rating [N] to look for in a catalogue that rates for `rated_life` [h] at `rated_speed` [rpm].

        CR = F·[LD·nD/(LR·nR·a)]^(1/p)

    F [N] is to be carried for the life LD [h] at nD [rpm]. The factor a is the `weibull_life_factor` of the
    reliability, or 1 if none is given.

    >>> round(float(catalogue_rating(8000, 1000, 1000, 10 / 3)), -1)
    7080.0

    Reference: Sardá, examples 2 and 3.
    """
    F, n, life, p, rated_life, rated_speed = arrays(F, n, life, exponent, rated_life, rated_speed)
    factor = 1.0 if reliability is None else weibull_life_factor(reliability)
    with quiet():
        return array(F * (life * abs(n) / (rated_life * rated_speed * factor)) ** (1 / p))


def rotation_factor(outer_ring_rotates: Flags) -> Array:
    """The rotation factor V: 1 for a rotating inner ring and 1.2 for a rotating outer ring.

    ISO 281 has no such factor.

    >>> float(rotation_factor(True))
    1.2

    Reference: Sardá, combined radial and axial load.
    """
    return where(outer_ring_rotates, 1.2, 1.0)


def rotation_equivalent_load(
    Fr: Values, Fa: Values, V: Values, X2: Values, Y2: Values, X1: Values = 1.0, Y1: Values = 0.0
) -> Array:
    """Equivalent load [N] with the rotation factor V: the greater result of the two pairs of factors.

        P = max(X1·V·Fr + Y1·Fa, X2·V·Fr + Y2·Fa)

    >>> round(float(rotation_equivalent_load(7000, 3000, 1.2, 0.56, 1.53)))
    9294

    Reference: Sardá, combined radial and axial load.
    """
    Fr, Fa, V, X2, Y2, X1, Y1 = arrays(Fr, Fa, V, X2, Y2, X1, Y1)
    Fa = abs(Fa)
    return maximum(X1 * V * Fr + Y1 * Fa, X2 * V * Fr + Y2 * Fa)


def rating_from_c90(C90: Values) -> Array:
    """Rating for one million revolutions from a roller bearing's rating for 90 million, in the same unit.

        C = 90^0.3·C90

    This changes the basis only. It does not make the maker's rating an ISO 281 one.

    >>> round(float(rating_from_c90(1000)))
    3857

    Reference: Sardá, catalogue ratings.
    """
    return array(90**0.3 * array(C90))


def k_factor(radial_rating: Values, axial_rating: Values) -> Array:
    """Timken's factor K of a tapered roller bearing: its radial rating over its axial rating.

    >>> round(float(k_factor(2140, 1380)), 2)
    1.55

    Reference: Sardá, selection of tapered roller bearings.
    """
    with quiet():
        return array(array(radial_rating) / array(axial_rating))


def timken_induced_load(Fr: Values, K: Values) -> Array:
    """Axial force [N] that a radial load [N] induces in a tapered roller bearing, after Timken.

        Fa = 0.47·Fr/K

    >>> round(float(timken_induced_load(2780, 1.5)))
    871

    Reference: Sardá, selection of tapered roller bearings.
    """
    Fr, K = arrays(Fr, K)
    with quiet():
        return where(K > 0, 0.47 * Fr / K, np.nan)


def timken_equivalent_loads(
    Fr_a: Values, Fr_b: Values, K_a: Values, K_b: Values, thrust_on_a: Values
) -> tuple[Array, Array]:
    """Equivalent radial loads (Fe_a, Fe_b) [N] of two opposed tapered roller bearings, after Timken.

        Fe_a = max(Fr_a, 0.4·Fr_a + K_a·(0.47·Fr_b/K_b + Te))
        Fe_b = max(Fr_b, 0.4·Fr_b + K_b·(0.47·Fr_a/K_a − Te))

    The external thrust Te is positive when bearing A carries it. Valid for zero clearance and no preload.

    >>> [round(float(Fe)) for Fe in timken_equivalent_loads(3892, 2780, 1.5, 1.5, 1112)]
    [4531, 2780]

    Reference: Sardá, selection of tapered roller bearings, which prints 4537 N for the first.
    """
    Fr_a, Fr_b, K_a, K_b, Te = arrays(Fr_a, Fr_b, K_a, K_b, thrust_on_a)
    Fe_a = 0.4 * Fr_a + K_a * (timken_induced_load(Fr_b, K_b) + Te)
    Fe_b = 0.4 * Fr_b + K_b * (timken_induced_load(Fr_a, K_a) - Te)
    return maximum(Fr_a, Fe_a), maximum(Fr_b, Fe_b)
