"""Minimum loads, axial load limits of cylindrical roller bearings, and seal rubbing speed.

Several sources state these formulas in kN. Here every force goes in and comes out in N.
"""

import numpy as np

from ._types import Array, Flags, Values, array, arrays, maximum, quiet, where


def angular_minimum_axial_load(ka: Values, C0: Values, n: Values, dm: Values) -> Array:
    """Least axial load [N] on a single or tandem angular contact, or four-point, ball bearing.

        Fam = ka·(C0/1000)·(n·dm/100 000)²

    ka is the factor of the series, C0 [N] the static rating, n [rpm] the speed and dm [mm] the mean diameter.

    >>> round(float(angular_minimum_axial_load(1.6, 50e3, 2500, 80)))
    320

    Reference: SKF angular contact, loads and table 9.
    """
    ka, C0, n, dm = arrays(ka, C0, n, dm)
    return array(ka * C0 / 1000 * (n * dm / 1e5) ** 2)


def angular_minimum_radial_load(kr: Values, nu: Values, n: Values, dm: Values) -> Array:
    """Least radial load [N] on an O or X pair, or a double-row angular contact ball bearing.

        Frm = 1000·kr·(ν·n/1000)^(2/3)·(dm/100)²

    kr is the factor of the series, and ν [mm²/s] the operating viscosity.

    >>> round(float(angular_minimum_radial_load(0.1, 9, 3000, 100)))
    900

    Reference: SKF angular contact, loads and table 9.
    """
    kr, nu, n, dm = arrays(kr, nu, n, dm)
    return array(1e3 * kr * np.cbrt(nu * n / 1000) ** 2 * (dm / 100) ** 2)


def cylindrical_minimum_radial_load(kr: Values, n: Values, n_ref: Values, dm: Values) -> Array:
    """Least radial load [N] on an SKF cylindrical roller bearing with the catalogue factor kr.

        Frm = 1000·kr·(6 + 4·n/n_ref)·(dm/100)²

    >>> round(float(cylindrical_minimum_radial_load(0.15, 3000, 6000, 87.5)))
    919

    Reference: SKF Rolling bearings, C.3, centrifugal pump, which prints 0.94 kN for this case.
    """
    kr, n, n_ref, dm = arrays(kr, n, n_ref, dm)
    with quiet():
        return array(1e3 * kr * (6 + 4 * abs(n) / n_ref) * (dm / 100) ** 2)


def thrust_ball_minimum_load(M: Values, n: Values) -> Array:
    """Least axial load [N] on a thrust ball bearing at its highest speed n [rpm].

        Famin = 1000·M·(n/1000)²

    M is the minimum load constant exactly as the catalogue prints it, in kN.

    >>> round(float(thrust_ball_minimum_load(0.05, 2000)))
    200

    Reference: FAG WL 41 520, thrust ball bearings, minimum axial load.
    """
    return array(1e3 * array(M) * (array(n) / 1000) ** 2)


def _roller_inertia_load(A: Values, D: Values, H: Values, n: Values) -> Array:
    A, D, H, n = arrays(A, D, H, n)
    return array(1e3 * A * (D * H * n / 1e6) ** 2)


def cylindrical_thrust_minimum_load(C0: Values, A: Values, D: Values, H: Values, n: Values) -> Array:
    """Least axial load [N] on a cylindrical roller thrust bearing at its highest speed n [rpm].

        Famin = C0/22 000 + 1000·A·(D·H·n/10⁶)²

    C0 is in N, A is the factor of the series, and D and H [mm] are the outside diameter and the height.

    >>> round(float(cylindrical_thrust_minimum_load(440e3, 0.003, 100, 20, 1000)))
    32

    Reference: FAG WL 41 520, cylindrical roller thrust bearings, minimum axial load.
    """
    return array(array(C0) / 22000 + _roller_inertia_load(A, D, H, n))


def spherical_thrust_minimum_load(C0: Values, A: Values, D: Values, H: Values, n: Values) -> Array:
    """Least axial load [N] on a spherical roller thrust bearing at its highest speed n [rpm].

        Famin = C0/1400 + 1000·A·(D·H·n/10⁶)²

    C0 is in N, A is the factor of the series, and D and H [mm] are the outside diameter and the height.

    >>> round(float(spherical_thrust_minimum_load(1400e3, 0.0031, 200, 50, 1000)))
    1310

    Reference: FAG WL 41 520, spherical roller thrust bearings, minimum axial load.
    """
    return array(array(C0) / 1400 + _roller_inertia_load(A, D, H, n))


def hydrodynamic_axial_limit(nu: Values, n: Values, d: Values, D: Values, fb: Values = 0.0048) -> Array:
    """Axial load [N] up to which the ribs of a cylindrical roller bearing run on a full oil film.

        FaH = √[fb·dm·n·ν·(D² − d²)/7]

    fb is 0.0048 with a cage and 0.0061 without, and ν [mm²/s] is the operating viscosity. A higher load
    brings mixed friction, with more heat and in the end wear.

    >>> round(float(hydrodynamic_axial_limit(23, 2000, 50, 90)))
    3516

    Reference: FAG WL 41 520, cylindrical roller bearings, permissible axial load.
    """
    nu, n, d, D, fb = arrays(nu, n, d, D, fb)
    with quiet():
        return array(np.sqrt(fb * (d + D) / 2 * abs(n) * nu * (D**2 - d**2) / 7))


def fag_rib_limit(K: Values, dm: Values, B: Values) -> Array:
    """Axial load [N] that the ribs of a cylindrical roller bearing of width B [mm] can bear.

        Fa = K·dm·B

    K is 6.5 for one row with a cage, 5.5 without a cage and 3 for several rows. Valid where the
    shoulders reach up to the raceway diameter.

    >>> float(fag_rib_limit(6.5, 70, 23))
    10465.0

    Reference: FAG WL 41 520, cylindrical roller bearings, limits of the axial load.
    """
    return array(array(K) * array(dm) * array(B))


def skf_thermal_axial_limit(
    C0: Values, Fr: Values, n: Values, d: Values, D: Values, B: Values, k1: Values, k2: Values
) -> Array:
    """Steady axial load [N] whose rib friction a cylindrical roller bearing can shed as heat.

        Fap = k1·C0·10⁴/[n·(d + D)] − k2·Fr,   in kN and at least 0

    For single-row bearings, k1 and k2 are 1.5 and 0.15 with oil, 1 and 0.1 with grease; double-row full
    complement bearings have far lower ones. Where the surface π·B·(D + d) exceeds 50 000 mm², 7.5·C0^(2/3)
    replaces C0. Valid for κ ≥ 2 and about 60 K over ambient, which is for the caller to check.

    >>> round(float(skf_thermal_axial_limit(84e3, 15e3, 2000, 50, 90, 23, 1.5, 0.15)))
    2250

    Reference: SKF Rolling bearings, cylindrical roller bearings, permissible axial load.
    """
    C0, Fr, n, d, D, B, k1, k2 = arrays(C0, Fr, n, d, D, B, k1, k2)
    rating = where(np.pi * B * (D + d) > 50e3, 7.5e3 * np.cbrt(C0 / 1e3) ** 2, C0)
    with quiet():
        return maximum(k1 * rating * 1e4 / (abs(n) * (d + D)) - k2 * Fr, 0.0)


def skf_rib_limit(D: Values, diameter_series_2: Flags) -> Array:
    """Steady axial load [N] that the ribs of a cylindrical roller bearing can bear, from D [mm].

        Fa = 4.5·D^1.5 in diameter series 2,   Fa = 2.3·D^1.7 in the others

    SKF allows twice this briefly, and three times as a peak.

    >>> round(float(skf_rib_limit(100, diameter_series_2=True)))
    4500

    Reference: SKF Rolling bearings, cylindrical roller bearings, permissible axial load.
    """
    D = array(D)
    with quiet():
        return where(diameter_series_2, 4.5 * D**1.5, 2.3 * D**1.7)


def ntn_rib_limit(k: Values, d: Values, rib_pressure: Values) -> Array:
    """Axial load [N] on a cylindrical roller bearing of bore d [mm] at a permitted rib pressure [MPa].

        Pt = k·d²·Pz

    The design factor k and the pressure Pz, which falls with speed, come from NTN's table and chart.

    >>> round(float(ntn_rib_limit(0.065, 60, 40)))
    9360

    Reference: NTN 2203/E, bearing load calculation, example 6.
    """
    return array(array(k) * array(d) ** 2 * array(rib_pressure))


def rubbing_speed(d: Values, n: Values) -> Array:
    """Surface speed [m/s] of a diameter d [mm] at n [rpm].

        v = π·d·n/60 000

    >>> round(float(rubbing_speed(50, 3000)), 2)
    7.85

    Reference: geometry.
    """
    return array(np.pi * array(d) * abs(array(n)) / 60e3)
