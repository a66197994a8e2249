"""Steel-on-steel spherical plain bearings and rod ends.

SKF gives the factors y, b2, b3 and b5 as charts. The functions named `estimated_…` stand in for the first
three, and b5 is known only at 5°, where it is 1. A life that uses them is an extrapolation from one
published example, so a value read from the maker's chart is to be preferred.
"""

import numpy as np

from ._types import Array, Values, array, arrays, maximum, quiet, where


def specific_load(K: Values, P: Values, C: Values) -> Array:
    """Specific load p [MPa] from the equivalent load P and the rating C [N].

        p = K·P/C

    K is 150 MPa for SKF Explorer bearings.

    >>> round(float(specific_load(150, 16e3, 44e3)), 1)
    54.5

    Reference: SKF Explorer plain bearings, specific bearing load.
    """
    K, P, C = arrays(K, P, C)
    with quiet():
        return array(K * P / C)


def sliding_velocity(dk: Values, half_angle: Values, frequency: Values) -> Array:
    """Mean sliding velocity [m/s] on a sphere of diameter dk [mm] in steady oscillation.

        v = 5.82·10⁻⁷·dk·β·f

    β is half the swing in degrees and f the frequency [1/min]. For rotation, β is 90 and f the speed.

    >>> round(float(sliding_velocity(29, 5, 40)), 4)
    0.0034

    Reference: SKF Explorer plain bearings, mean sliding velocity.
    """
    return array(5.82e-7 * array(dk) * array(half_angle) * array(frequency))


def intermittent_sliding_velocity(dk: Values, half_angle: Values, seconds: Values) -> Array:
    """Mean sliding velocity [m/s] when one full oscillation takes a given number of seconds.

        v = 8.73·10⁻⁶·dk·4β/t

    >>> round(float(intermittent_sliding_velocity(29, 5, 1.5)), 4)
    0.0034

    Reference: SKF Explorer plain bearings, mean sliding velocity.
    """
    with quiet():
        return array(8.73e-6 * array(dk) * 4 * array(half_angle) / array(seconds))


def explorer_life(p: Values, v: Values, b1: Values, b2: Values, b3: Values, b5: Values) -> Array:
    """Basic rating life Gh [h] of an SKF Explorer bearing at p [MPa] and v [m/s].

        Gh = b1·b2·b3·b5·5/(p^0.6·v^1.6),   with p at least 10

    b1 is 1 for a load of constant direction and 2 for an alternating one; b2, b3 and b5 are for
    temperature, sphere size and angle. Valid in range I of the maker's pv diagram, which is for the
    caller to check.

    >>> round(float(explorer_life(54.5, 0.0034, 2, 0.64, 1.45, 1)), -2)
    7500.0

    Reference: SKF Explorer plain bearings, basic rating life.
    """
    p, v, b1, b2, b3, b5 = arrays(p, v, b1, b2, b3, b5)
    with quiet():
        return array(b1 * b2 * b3 * b5 * 5 / (maximum(p, 10.0) ** 0.6 * v**1.6))


def conventional_life(
    p: Values, v: Values, b1: Values, b2: Values, b3: Values, b4: Values, b5: Values
) -> Array:
    """Life Gh [h] on its first grease of a conventional steel-on-steel bearing at p [MPa] and v [m/s].

        Gh = b1·b2·b3·b4·b5·330/(p^2.5·v)

    Its factors come from other charts than those of `explorer_life`, and the two sets must not be mixed.
    Valid in range I of the maker's pv diagram. p is raised to 10 as in `explorer_life`.

    >>> round(float(conventional_life(25, 0.0031, 2, 1, 1.6, 1.2, 3.7)))
    484

    Reference: SKF spherical plain bearings and rod ends, PUB 06116/1, example 1.
    """
    p, v, b1, b2, b3, b4, b5 = arrays(p, v, b1, b2, b3, b4, b5)
    with quiet():
        return array(b1 * b2 * b3 * b4 * b5 * 330 / (maximum(p, 10.0) ** 2.5 * v))


def estimated_load_factor(Fr: Values, Fa: Values) -> Array:
    """Stand-in for the factor y in P = y·Fr and P0 = y·Fr, from the loads [N].

        y = max(1, 0.978·21.546^(Fa/Fr))

    Valid up to Fa/Fr = 0.25, where SKF's chart ends. The formula is INA's and may understate SKF's y.

    >>> round(float(estimated_load_factor(25e3, 5e3)), 3)
    1.807

    Reference: INA spherical plain bearings catalogue, combined load.
    """
    Fr, Fa = arrays(Fr, Fa)
    with quiet():
        ratio = where(Fa == 0, 0.0, abs(Fa) / Fr)
        return where(ratio <= 0.25, maximum(0.978 * 21.546**ratio, 1.0), np.nan)


def estimated_temperature_factor(T: Values) -> Array:
    """Stand-in for the factor b2 of `explorer_life` at T [°C].

    The one published value, 0.64 at 80 °C, is used from −45 to 80 °C. That is on the safe side provided
    that b2 falls as the temperature rises.

    >>> estimated_temperature_factor([20, 80, 90]).tolist()
    [0.64, 0.64, nan]

    Reference: SKF Explorer plain bearings, calculation example.
    """
    T = array(T)
    return where((T >= -45) & (T <= 80), 0.64, np.nan)


def estimated_sliding_factor(dk: Values) -> Array:
    """Stand-in for the factor b3 of `explorer_life`, from the sphere diameter dk [mm].

        b3 = 1.45·(dk/29)^0.43

    A curve through the one published Explorer value, with the slope of the conventional series between
    22 and 35.5 mm. Outside that range it is an unverified extrapolation.

    >>> float(estimated_sliding_factor(29))
    1.45

    Reference: fitted to SKF Explorer plain bearings and to the examples of SKF PUB 06116/1.
    """
    with quiet():
        return array(1.45 * (array(dk) / 29) ** 0.43)


def rod_end_permissible_load(C0: Values, b6: Values, b2: Values = 1.0) -> Array:
    """Greatest load [N] along the shank of a rod end with the static rating C0 [N].

        Pperm = C0·b2·b6

    b6 is for the kind of load. This b2 is the housing's temperature factor, 1 for SKF Explorer rod ends
    up to their limit of 110 °C; it is not the b2 of the life equation.

    >>> float(rod_end_permissible_load(37500, 0.35))
    13125.0

    Reference: SKF Explorer plain bearings, permissible loads for rod ends.
    """
    return array(array(C0) * array(b2) * array(b6))
