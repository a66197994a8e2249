"""The viscosity a bearing needs, and the viscosity a mineral oil has at temperature."""

import math

import numpy as np

from ._types import Array, Values, array, arrays, maximum, minimum, quiet, where

ISO_GRADES = (10, 15, 22, 32, 46, 68, 100, 150, 220, 320, 460, 680, 1000, 1500)
"""The ISO viscosity grades covered: each is the viscosity [mm²/s] at 40 °C."""

LEAST_VISCOSITY = 2.0
"""The viscosity [mm²/s] below which the viscosity-temperature line does not hold."""

# Viscosity of each grade at 100 °C for a viscosity index of 95 (ASTM D2270).
_NU100 = (2.64, 3.38, 4.25, 5.29, 6.65, 8.53, 11.07, 14.55, 18.75, 23.96, 30.35, 39.06, 49.86, 64.22)
_LOG_SPAN = math.log(373.15 / 313.15)


def _walther(nu: Values) -> Array:
    return array(np.log10(np.log10(array(nu) + 0.7)))


def _from_walther(W: Array) -> Array:
    return array(10.0**10.0**W - 0.7)


def _position(T: Values) -> Array:
    """Place of a temperature on the logarithmic axis: 0 at 40 °C and 1 at 100 °C."""
    return array(np.log((array(T) + 273.15) / 313.15) / _LOG_SPAN)


_GRADES = array(ISO_GRADES)
_W40 = _walther(ISO_GRADES)
_W100 = _walther(_NU100)
_W40_STEPS = np.diff(_W40)


def rated_viscosity(n: Values, dm: Values) -> Array:
    """Viscosity ν1 [mm²/s] that separates the surfaces at speed n [rpm] and mean diameter dm [mm].

        ν1 = 45000·n^−0.83·dm^−0.5   for n < 1000
        ν1 = 4500·n^−0.5·dm^−0.5     otherwise

    At standstill it is inf, so that κ = ν/ν1 is 0.

    >>> round(float(rated_viscosity(800, 65)), 1)
    21.7

    Reference: ISO 281:2007; example from JTEKT/Koyo BS004RU, applied calculations.
    """
    n, dm = arrays(n, dm)
    n = abs(n)
    with quiet():
        return array(where(n < 1000, 45000 * n**-0.83, 4500 * n**-0.5) / np.sqrt(dm))


def operating_viscosity(nu40: Values, T: Values, nu100: Values | None = None) -> Array:
    """Viscosity [mm²/s] at T [°C] of an oil, or a grease's base oil, with nu40 [mm²/s] at 40 °C.

        log log(ν + 0.7) is linear in log(T + 273.15)

    The line runs through nu40 and `nu100`. Without the latter the oil is taken as mineral with a
    viscosity index of 95, which is valid for nu40 from 10 to 1500. Valid for results of 2 mm²/s and more.

    >>> round(float(operating_viscosity(68, 70)), 1)
    19.9

    Reference: the Ubbelohde-Walther relation of ASTM D341.
    """
    with quiet():
        W40 = _walther(nu40)
        W100 = np.interp(W40, _W40, _W100, left=np.nan, right=np.nan) if nu100 is None else _walther(nu100)
        nu = _from_walther(W40 + (W100 - W40) * _position(T))
    return where(nu >= LEAST_VISCOSITY, nu, np.nan)


def required_nu40(nu: Values, T: Values) -> Array:
    """Least viscosity at 40 °C [mm²/s] of a mineral oil (VI 95) that keeps nu [mm²/s] at T [°C].

    The inverse of `operating_viscosity`. It is 10 where the thinnest grade already suffices, and NaN where
    ISO VG 1500 does not. A need below 2 mm²/s counts as 2.

    >>> round(float(required_nu40(19.86, 70)))
    68

    Reference: the Ubbelohde-Walther relation of ASTM D341.
    """
    with quiet():
        wanted = _walther(maximum(array(nu), LEAST_VISCOSITY))[..., None]
        grades = _W40 + (_W100 - _W40) * _position(T)[..., None]
        # The part of each interval between two grades that lies below the wanted viscosity.
        below = (wanted - grades[..., :-1]) / (grades[..., 1:] - grades[..., :-1])
        passed = minimum(maximum(below, 0.0), 1.0)
        nu40 = minimum(maximum(_from_walther(_W40[0] + passed @ _W40_STEPS), _GRADES[0]), _GRADES[-1])
        return where(wanted[..., 0] <= grades[..., -1] + 1e-12, nu40, np.nan)


def required_grade(nu: Values, T: Values) -> Array:
    """The thinnest ISO VG grade (VI 95) that keeps nu [mm²/s] at T [°C]; NaN if none does.

    >>> float(required_grade(11, 70))
    32.0

    Reference: example from the SKF General Catalogue, viscosity ratio.
    """
    # The margin keeps rounding from pushing an exact grade up to the next one.
    index = _GRADES.searchsorted(required_nu40(nu, T) * (1 - 1e-9))
    return array(np.append(_GRADES, np.nan)[index])
