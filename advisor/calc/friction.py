"""Friction torque, and the heat balance that gives a safe speed or a running temperature.

The balance rests on the heat that a bearing sheds in the reference state of ISO 15312: ring at 70 °C,
ambient 20 °C. `reference_heat` takes it from the catalogue's reference speed, and `heat_flow` from the
bearing's size where the catalogue has none. The friction of contact seals is not included.
"""

import math

import numpy as np

from ._types import Array, Flags, Values, array, arrays, maximum, minimum, quiet, where
from .viscosity import LEAST_VISCOSITY, operating_viscosity

REFERENCE_RISE = 50.0
"""Rise of the bearing over ambient in the reference state [K]."""

_WATTS = math.pi / 30 * 1e-3  # W per N·mm and rpm
_LEAST_DRAG = 160.0  # floor of (ν·n)^(2/3), reached at about ν·n = 2000
_OIL_HEAT = 28.6  # W per l/min and K


def rough_friction_torque(mu: Values, Fr: Values, Fa: Values, d: Values) -> Array:
    """Friction torque [N·mm] from a constant coefficient, the loads [N] and the bore [mm].

        M = μ·√(Fr² + Fa²)·d/2

    Valid near P/C = 0.1 and κ = 1, at medium speed, with the load mainly in the bearing's own direction.

    >>> round(float(rough_friction_torque(0.0015, 4000, 0, 40)))
    120

    Reference: FAG WL 41 520, friction.
    """
    mu, Fr, Fa, d = arrays(mu, Fr, Fa, d)
    return array(mu * np.hypot(Fr, Fa) * d / 2)


def load_friction_factor(coefficient: Values, P0: Values, C0: Values, exponent: Values) -> Array:
    """The factor f1 of `friction_torque`, from the coefficient and exponent of the bearing type.

        f1 = coefficient·(P0/C0)^exponent

    >>> round(float(load_friction_factor(0.0009, 1000, 25000, 0.5)), 5)
    0.00018

    Reference: FAG WL 41 520, friction.
    """
    coefficient, P0, C0, exponent = arrays(coefficient, P0, C0, exponent)
    with quiet():
        return array(coefficient * (P0 / C0) ** exponent)


def friction_load(Fr: Values, Fa: Values, radial_factor: Values, axial_factor: Values) -> Array:
    """The load P1 [N] of `friction_torque`, for every type except spherical roller bearings.

        P1 = max(Fr, radial_factor·Fr + axial_factor·Fa)

    >>> round(float(friction_load(2000, 1000, -0.1, 3.3)))
    3100

    Reference: FAG WL 41 520, friction; the example has its factors for deep groove ball bearings.
    """
    Fr, Fa, radial_factor, axial_factor = arrays(Fr, Fa, radial_factor, axial_factor)
    return maximum(Fr, radial_factor * Fr + axial_factor * abs(Fa))


def spherical_friction_load(Fr: Values, Fa: Values, e: Values) -> Array:
    """The load P1 [N] of `friction_torque` for a spherical roller bearing.

        P1 = Fr·[1 + 0.6·(Fa/(e·Fr))³]   for Fa/Fr ≤ e
        P1 = 1.6·Fa/e                    otherwise

    >>> round(float(spherical_friction_load(8000, 1000, 0.25)))
    8600

    Reference: FAG WL 41 520, friction.
    """
    Fr, Fa, e = arrays(Fr, Fa, e)
    with quiet():
        axial = abs(Fa) / e
        return where(axial >= Fr, 1.6 * axial, Fr * (1 + 0.6 * (axial / Fr) ** 3))


def friction_torque(f0: Values, f1: Values, P1: Values, nu: Values, n: Values, dm: Values) -> Array:
    """Friction torque [N·mm] at the load P1 [N], viscosity nu [mm²/s], speed n [rpm] and dm [mm].

        M = f0·10⁻⁷·max((ν·n)^(2/3), 160)·dm³ + f1·P1·dm

    f0 depends on the bearing type and the lubrication, f1 on the type and the load. Valid for a
    separating film (κ ≥ 1); starting torque and seal friction can be several times as much.

    >>> round(float(friction_torque(2, 0.0003, 30e3, 27, 1000, 140)))
    1754

    Reference: FAG WL 41 520, friction; the floor at low speed from Schaeffler HR 1.
    """
    f0, f1, P1, nu, n, dm = arrays(f0, f1, P1, nu, n, dm)
    return array(f0 * 1e-7 * maximum(np.cbrt(nu * n) ** 2, _LEAST_DRAG) * dm**3 + f1 * P1 * dm)


def rib_friction_torque(fa: Values, Fa: Values, dm: Values) -> Array:
    """Added friction torque [N·mm] of a cylindrical roller bearing under an axial load [N].

        Ma = fa·0.06·Fa·dm

    fa is 0.014 at the hydrodynamic axial limit, and rises in mixed friction.

    >>> round(float(rib_friction_torque(0.014, 3520, 70)))
    207

    Reference: FAG WL 41 520, friction.
    """
    return array(0.06 * array(fa) * abs(array(Fa)) * array(dm))


def power_loss(torque: Values, n: Values) -> Array:
    """Power [W] that a friction torque [N·mm] turns into heat at n [rpm].

        N = 10⁻³·M·π·n/30

    >>> round(float(power_loss(1000, 3000)))
    314

    Reference: mechanics.
    """
    return array(_WATTS * array(torque) * abs(array(n)))


def heat_flow(d: Values, D: Values, B: Values, thrust: Flags = False) -> Array:
    """Heat [W] that leaves through the seats in the reference state, from the dimensions [mm].

        radial:  Q = 0.016·Ar·min(1, 50 000/Ar)^0.34,   Ar = π·B·(D + d)
        thrust:  Q = 0.020·Ar·min(1, 50 000/Ar)^0.16,   Ar = π/2·(D² − d²)

    B is the total width. FAG's 1999 reference speeds imply about a quarter more heat, so prefer
    `reference_heat` where the catalogue has a reference speed.

    >>> round(float(heat_flow(80, 140, 26)))
    288

    Reference: ISO 15312, as given in the NKE and KRW catalogues.
    """
    d, D, B = arrays(d, D, B)
    area = where(thrust, np.pi / 2 * (D**2 - d**2), np.pi * B * (D + d))
    size = 50e3 / maximum(area, 50e3)
    return array(area * where(thrust, 0.020 * size**0.16, 0.016 * size**0.34))


def reference_heat(f0: Values, f1: Values, P1: Values, nu: Values, n_ref: Values, dm: Values) -> Array:
    """Heat [W] shed in the reference state: the friction power at the catalogue's reference speed.

    f0 is for an oil bath, and f1, P1 [N] and nu [mm²/s] are those of the reference state. For radial
    bearings that is P1 = 0.05·C0 and ν = 12. For thrust roller bearings ISO 15312 has 0.02·C0 and ν = 24;
    FAG's 1999 speeds rest on 0.05·C0, with ν = 48 for cylindrical and 24 for spherical rollers.

    >>> round(float(reference_heat(2, 0.0009 * 0.05**0.5, 0.05 * 53e3, 12, 6300, 110)))
    353

    Reference: ISO 15312, as given in the NKE and KRW catalogues; FAG WL 41 520, high-speed suitability.
    """
    return power_loss(friction_torque(f0, f1, P1, nu, n_ref, dm), n_ref)


def available_heat(reference: Values, T: Values, ambient: Values) -> Array:
    """Heat [W] that the seats shed at a bearing temperature T [°C], given the `reference` heat [W].

        Q = Qr·(T − ambient)/50

    >>> float(available_heat(350, 90, 20))
    490.0

    Reference: DIN 732, as given in the NKE and KRW catalogues.
    """
    return array(array(reference) * (array(T) - array(ambient)) / REFERENCE_RISE)


def oil_cooling(flow: Values, oil_rise: Values) -> Array:
    """Heat [W] that a flow of oil [l/min] carries off as it warms by `oil_rise` [K].

        Q = 28.6·V·ΔT

    >>> round(float(oil_cooling(2, 10)))
    572

    Reference: DIN 732, as given in the NKE and KRW catalogues.
    """
    return array(_OIL_HEAT * array(flow) * array(oil_rise))


def thermal_speed(heat: Values, f0: Values, f1: Values, P1: Values, nu: Values, dm: Values) -> Array:
    """Thermally safe speed [rpm]: the speed at which friction makes just the `heat` [W] that is shed.

        power_loss(friction_torque(f0, f1, P1, ν, n, dm), n) = heat

    To anchor it on the reference speed, pass `available_heat(reference_heat(...), T, ambient)`, with nu at
    that T. It is 0 where no heat is shed, and is not capped at the limiting speed. Expect ±15 % against
    the makers' charts. Not for bearings with contact seals or for thrust ball bearings.

    >>> round(float(thermal_speed(840, 2, 0.0003, 30e3, 27, 140)))
    3381

    Reference: DIN 732, as given in the NKE and KRW catalogues; example from the latter.
    """
    heat, f0, f1, P1, nu, dm = arrays(heat, f0, f1, P1, nu, dm)
    target = heat / _WATTS
    drag, load = f0 * 1e-7 * dm**3, f1 * P1 * dm
    viscous = drag * np.cbrt(nu) ** 2
    with quiet():
        # The power is convex in n, so Newton's method descends from this upper bound without overshoot.
        n = minimum((target / viscous) ** 0.6, target / load)
        for _ in range(4):
            torque = viscous * np.cbrt(n) ** 2
            n = n - (n * (torque + load) - target) / (5 / 3 * torque + load)
        return where(heat <= 0, 0.0, minimum(n, target / (drag * _LEAST_DRAG + load)))


def running_temperature(
    reference: float,
    f0: float,
    f1: float,
    P1: float,
    nu40: float,
    n: float,
    dm: float,
    ambient: float,
    extra_torque: float = 0.0,
) -> float:
    """Estimate of the temperature [°C] at which a bearing sheds as much heat as it makes.

        power_loss(friction_torque(f0, f1, P1, ν(T), n, dm) + extra_torque, n) = Qr·(T − ambient)/50

    Qr is the `reference` heat [W]. The lubricant is a mineral oil (VI 95) with nu40 from 10 to 1500 mm²/s;
    its viscosity is held at 2 mm²/s or more, which errs towards a higher temperature. `extra_torque`
    [N·mm] is for ribs or seals. Heat from the machine and forced cooling are not included. Scalars only.

    >>> Qr = float(reference_heat(2, 0.0002, 2650, 12, 6300, 110))
    >>> round(running_temperature(Qr, 2, 0.0002, 2650, 36, 6300, 110, ambient=20))
    70

    Reference: the heat balance of DIN 732, as given in the NKE and KRW catalogues, solved for T.
    """
    if n == 0:
        return float(ambient)
    nu100 = float(operating_viscosity(nu40, 100.0))
    if not (reference > 0 and ambient > -273.15) or math.isnan(nu100):
        return math.nan

    # The line of `operating_viscosity` in plain floats, which are many times faster than arrays.
    log_nu40 = math.log(nu40 + 0.7)
    slope = math.log(math.log(nu100 + 0.7) / log_nu40) / math.log(373.15 / 313.15)
    drag, load = f0 * 1e-7 * dm**3, f1 * P1 * dm + extra_torque
    kelvin_per_torque = _WATTS * abs(n) * REFERENCE_RISE / reference
    if not 0 < (drag + load) * kelvin_per_torque < math.inf:
        return float(ambient) if drag + load == 0 else math.nan

    def balance(log_rise: float) -> tuple[float, float]:
        """Log of the heat made over the heat shed, and how fast it falls with the log of the rise."""
        rise = math.exp(log_rise)
        kelvin = ambient + 273.15 + rise
        log_nu = min(log_nu40 * (kelvin / 313.15) ** slope, 300.0)
        nu = max(math.exp(log_nu) - 0.7, LEAST_VISCOSITY)
        shear = (nu * abs(n)) ** (2 / 3)
        torque = drag * max(shear, _LEAST_DRAG) + load
        thinning = 0.0
        if nu > LEAST_VISCOSITY and shear > _LEAST_DRAG:
            thinning = -2 / 3 * drag * shear / torque * (nu + 0.7) / nu * log_nu * slope * rise / kelvin
        return math.log(kelvin_per_torque * torque) - log_rise, 1 + thinning

    # Newton's method, falling back on bisection when a step leaves the bracket.
    log_rise = math.log(REFERENCE_RISE)
    low, high = -math.inf, math.inf
    for _ in range(50):
        excess, fall = balance(log_rise)
        if abs(excess) < 1e-8:
            break
        low, high = (log_rise, high) if excess > 0 else (low, log_rise)
        log_rise += excess / fall
        if not low < log_rise < high:
            log_rise = (low + high) / 2
    return float(ambient + math.exp(log_rise))
