"""Equivalent bearing loads, axial loads in opposed bearings, and the ratings of sets."""

import numpy as np

from ._types import Array, Flags, Values, array, arrays, maximum, quiet, where


def equivalent_load(
    Fr: Values, Fa: Values, e: Values, X1: Values, Y1: Values, X2: Values, Y2: Values
) -> Array:
    """Equivalent dynamic load P [N] from the radial and axial loads [N].

        P = X1·Fr + Y1·Fa   for Fa/Fr ≤ e
        P = X2·Fr + Y2·Fa   for Fa/Fr > e, which includes pure thrust

    The sign of Fa is ignored. Unknown (NaN) axial factors give NaN only where there is an axial load.

    >>> round(float(equivalent_load(2500, 1000, 0.26, 1, 0, 0.56, 1.67)))
    3070

    Reference: FAG WL 41 520, dynamically loaded bearings; example from NSK E1102e, section 5.7.
    """
    Fr, Fa, e, X1, Y1, X2, Y2 = arrays(Fr, Fa, e, X1, Y1, X2, Y2)
    Fa = abs(Fa)
    with quiet():
        radial = X1 * Fr
        combined = where(Fa > e * Fr, X2 * Fr + Y2 * Fa, radial + Y1 * Fa)
        return where(Fa == 0, radial, where(np.isnan(e), np.nan, combined))


def static_load(Fr: Values, Fa: Values, X0: Values, Y0: Values) -> Array:
    """Equivalent static load P0 [N], which is never less than the radial load.

        P0 = max(Fr, X0·Fr + Y0·Fa)

    The sign of Fa is ignored. An unknown (NaN) Y0 gives NaN only where there is an axial load.

    >>> float(static_load(1000, 4000, 0.5, 0.26))
    1540.0

    Reference: FAG WL 41 520, statically loaded bearings.
    """
    Fr, Fa, X0, Y0 = arrays(Fr, Fa, X0, Y0)
    return maximum(Fr, X0 * Fr + where(Fa == 0, 0.0, Y0) * abs(Fa))


def interpolated_factors(
    relative_axial_load: Values, grid: Values, e_values: Values, Y_values: Values
) -> tuple[Array, Array]:
    """The factors (e, Y) of a ball bearing whose contact angle grows with its axial load.

    Linear interpolation in a maker's table over f0·Fa/C0, whose `grid` must ascend. Beyond either end
    of the table the end values hold.

    >>> e, Y = interpolated_factors(14 * 1000 / 17900, [0.689, 1.03], [0.26, 0.28], [1.71, 1.55])
    >>> round(float(e), 3), round(float(Y), 2)
    (0.265, 1.67)

    Reference: FAG WL 41 520, deep groove ball bearings; example from NSK E1102e, section 5.7.
    """
    load, grid, e_values, Y_values = arrays(relative_axial_load, grid, e_values, Y_values)
    return array(np.interp(load, grid, e_values)), array(np.interp(load, grid, Y_values))


def induced_axial_load(Fr: Values, Y: Values) -> Array:
    """Axial force [N] that a radial load [N] induces in a single-row angular contact or tapered bearing.

        F = 0.5·Fr/Y

    Y is the axial factor for Fa/Fr > e; 0.57 gives SKF's 0.88·Fr for 40° ball bearings. Valid for zero
    clearance and no preload.

    >>> float(induced_axial_load(5200, 1.6))
    1625.0

    Reference: FAG WL 41 520, angular contact ball bearings and tapered roller bearings.
    """
    Fr, Y = arrays(Fr, Y)
    with quiet():
        return where(Y > 0, 0.5 * Fr / Y, np.nan)


def opposed_axial_loads(induced_a: Values, induced_b: Values, thrust_on_a: Values) -> tuple[Array, Array]:
    """Axial loads (Fa_a, Fa_b) [N] on two bearings adjusted against each other.

        Fa_a = max(induced_a, induced_b + Ka)
        Fa_b = max(induced_b, induced_a − Ka)

    The external thrust Ka is positive when bearing A carries it and negative when B does, so that
    Fa_a − Fa_b = Ka. Valid for zero clearance and no preload.

    >>> [float(Fa) for Fa in opposed_axial_loads(1625, 2297, -1600)]
    [1625.0, 3225.0]

    Reference: FAG WL 41 520, angular contact ball bearings, axial force on a single bearing.
    """
    a, b, Ka = arrays(induced_a, induced_b, thrust_on_a)
    return maximum(a, b + Ka), maximum(b, a - Ka)


def set_rating(C: Values, count: Values, roller: Flags) -> Array:
    """Dynamic load rating [N] of `count` equal bearings side by side, from that of one.

        C_set = i^0.7·C (ball),   C_set = i^(7/9)·C (roller)

    Valid for matched bearings that share the load. Static ratings and fatigue limits simply add.

    >>> round(float(set_rating(1, 2, roller=False)), 3), round(float(set_rating(1, 2, roller=True)), 3)
    (1.625, 1.714)

    Reference: FAG WL 41 520, angular contact ball bearings and tapered roller bearings in pairs.
    """
    return array(array(C) * array(count) ** where(roller, 7 / 9, 0.7))


def mean_speed(speed: Values, share: Values, axis: int = -1) -> Array:
    """Mean speed [rpm] of a duty cycle whose steps lie along `axis`.

        nm = Σ ni·qi / Σ qi

    The shares of time q may be in any unit.

    >>> float(mean_speed([1000, 400], [25, 75]))
    550.0

    Reference: FAG WL 41 520, variable load and speed.
    """
    speed, share = np.broadcast_arrays(*arrays(speed, share))
    with quiet():
        return array((abs(speed) * share).sum(axis) / share.sum(axis))


def mean_load(P: Values, speed: Values, share: Values, exponent: Values, axis: int = -1) -> Array:
    """The constant load [N] that does the same fatigue damage as a duty cycle.

        Pm = (Σ Pi^p·ni·qi / Σ ni·qi)^(1/p)

    All four arguments broadcast together, with the steps along `axis`. A cycle that never turns is
    weighted by time alone. Valid for the basic life only: with a_ISO, combine the steps' lives.

    >>> round(float(mean_load([2000, 4000], 1500, [50, 50], 3)))
    3302

    Reference: NTN 2203/E, bearing load calculation, mean load.
    """
    P, speed, share, p = np.broadcast_arrays(*arrays(P, speed, share, exponent))
    turns = abs(speed) * share
    weight = where(turns.sum(axis, keepdims=True) == 0, share, turns)
    with quiet():
        return array(((P**p * weight).sum(axis) / weight.sum(axis)) ** (1 / p.take(0, axis)))


def ramp_mean_load(P_min: Values, P_max: Values) -> Array:
    """Mean load [N] when the load rises linearly from P_min to P_max [N] at constant speed.

        Pm = (P_min + 2·P_max)/3

    >>> float(ramp_mean_load(1000, 4000))
    3000.0

    Reference: FAG WL 41 520, variable load and speed.
    """
    return array((array(P_min) + 2 * array(P_max)) / 3)
