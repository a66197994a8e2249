"""Rating life after ISO 281:2007, and static safety."""

import numpy as np

from ._types import Array, Flags, Values, array, arrays, maximum, minimum, quiet, where

BALL_EXPONENT = 3.0
ROLLER_EXPONENT = 10 / 3
BALL_WEIBULL_SLOPE = 10 / 9
ROLLER_WEIBULL_SLOPE = 9 / 8

_RELIABILITY = array([90, 95, 96, 97, 98, 99, 99.2, 99.4, 99.6, 99.8, 99.9, 99.95])
_A1 = array([1, 0.64, 0.55, 0.47, 0.37, 0.25, 0.22, 0.19, 0.16, 0.12, 0.093, 0.077])

# The three ranges of kappa in a_ISO start at 0.1, 0.4 and 1.
_KAPPA_STEPS = array([0.4, 1.0])
_KAPPA_EXPONENT = array([0.054381, 0.19087, 0.071739])
_BALL_CONSTANT = array([2.2649, 1.9987, 1.9987])
_ROLLER_CONSTANT = array([1.3993, 1.2348, 1.2348])

_HOT_TEMPERATURE = array([150, 175, 200, 250, 300])
_HOT_FACTOR = array([1, 0.95, 0.90, 0.75, 0.6])


def basic_life(C: Values, P: Values, n: Values, exponent: Values) -> Array:
    """Basic rating life L10h [h] from the rating C [N], the load P [N] and the speed n [rpm].

        L10h = (C/P)^p · 10⁶/(60·n)

    The exponent p is 3 for ball and 10/3 for roller bearings. Without load or speed the life is inf.

    >>> round(float(basic_life(29100, 2500, 900, 3)), -2)
    29200.0

    Reference: ISO 281:2007; FAG WL 41 520, dynamically loaded bearings.
    """
    C, P, n, p = arrays(C, P, n, exponent)
    with quiet():
        return where(P < 0, np.nan, (C / abs(P)) ** p * (1e6 / 60) / abs(n))


def required_rating(P: Values, n: Values, life: Values, exponent: Values) -> Array:
    """The dynamic load rating C [N] that gives a basic life [h] under P [N] at n [rpm].

        C = P·(60·n·L10h/10⁶)^(1/p)

    >>> round(float(required_rating(2000, 1600, 10000, 3)))
    19730

    Reference: ISO 281:2007; FAG WL 41 520, dynamically loaded bearings.
    """
    P, n, life, p = arrays(P, n, life, exponent)
    with quiet():
        return array(P * (60e-6 * abs(n) * life) ** (1 / p))


def life_from_index(fL: Values, exponent: Values) -> Array:
    """Basic life [h] that FAG's index of dynamic stressing fL stands for.

        L10h = 500·fL^p

    >>> float(life_from_index(4, 3))
    32000.0

    Reference: FAG WL 41 520, dynamically loaded bearings.
    """
    with quiet():
        return array(500 * array(fL) ** array(exponent))


def index_from_life(life: Values, exponent: Values) -> Array:
    """FAG's index of dynamic stressing fL for a basic life [h].

        fL = (L10h/500)^(1/p)

    >>> round(float(index_from_life(17000, 10 / 3)), 2)
    2.88

    Reference: FAG WL 41 520, dynamically loaded bearings.
    """
    with quiet():
        return array((array(life) / 500) ** (1 / array(exponent)))


def reliability_factor(percent: Values) -> Array:
    """Life factor a1 for a reliability in per cent.

    The standard's table, interpolated linearly between its points. Valid from 90 to 99.95 %.

    >>> reliability_factor([90, 96, 99]).tolist()
    [1.0, 0.55, 0.25]

    Reference: ISO 281:2007, as tabulated up to 99 % in SKF Rolling bearings.
    """
    return array(np.interp(array(percent), _RELIABILITY, _A1, left=np.nan, right=np.nan))


def life_modification_factor(
    kappa: Values, eC: Values, Cu: Values, P: Values, roller: Flags, thrust: Flags = False
) -> Array:
    """Life modification factor a_ISO for lubrication, contamination and the fatigue limit Cu [N].

        ball:    a = 0.1·[1 − (2.5671 − A/κ^m)^0.83 · x^(1/3)]^−9.3
        roller:  a = 0.1·[1 − (1.5859 − A/κ^m) · x^0.4]^−9.185

    Here x = eC·Cu/P, at most 5, and then divided by 3 for thrust ball and by 2.5 for thrust roller
    bearings. A and m depend on the range of κ. Valid from κ = 0.1; κ above 4 counts as 4, and the
    result is at most 50.

    >>> round(float(life_modification_factor(0.92, 0.5, 1850, 3780, roller=False)), 1)
    7.7

    Reference: ISO 281:2007; example from JTEKT/Koyo BS004RU, applied calculations.
    """
    kappa, eC, Cu, P = arrays(kappa, eC, Cu, P)
    kappa = where(kappa >= 0.1, minimum(kappa, 4.0), np.nan)
    step = _KAPPA_STEPS.searchsorted(kappa, side="right")
    with quiet():
        film = kappa ** -_KAPPA_EXPONENT[step]
        limit = eC * Cu
        x = where(limit == 0, 0.0, minimum(limit / P, 5.0))
        x = where(thrust, x / where(roller, 2.5, 3.0), x)
        term = where(
            roller,
            maximum(1.5859 - _ROLLER_CONSTANT[step] * film, 0.0) * x**0.4,
            maximum(2.5671 - _BALL_CONSTANT[step] * film, 0.0) ** 0.83 * x ** (1 / 3),
        )
        return minimum(0.1 * maximum(1 - term, 0.0) ** where(roller, -9.185, -9.3), 50.0)


def ep_life_modification_factor(
    kappa: Values, eC: Values, Cu: Values, P: Values, roller: Flags, thrust: Flags = False
) -> Array:
    """a_ISO with the credit for a lubricant that has proven EP additives.

        a = max(a_ISO(κ), min(a_ISO(1), 3))   for κ < 1 and eC ≥ 0.2

    Elsewhere it equals `life_modification_factor`. Valid from κ = 0.1. SKF gives the credit only below
    80 °C, which is for the caller to check.

    >>> float(ep_life_modification_factor(0.3, 0.5, 1850, 3780, roller=False))
    3.0

    Reference: SKF Rolling bearings, lubrication condition, EP and AW additives.
    """
    kappa, eC = arrays(kappa, eC)
    plain = life_modification_factor(kappa, eC, Cu, P, roller, thrust)
    credit = minimum(life_modification_factor(1.0, eC, Cu, P, roller, thrust), 3.0)
    return where((kappa < 1) & (eC >= 0.2), maximum(plain, credit), plain)


def contamination_factor(kappa: Values, dm: Values, c1: Values, c2: Values) -> Array:
    """Contamination factor eC from the viscosity ratio and the mean diameter dm [mm].

        eC = min(c1·κ^0.68·dm^0.55, 1) · (1 − c2/dm^(1/3)),   at least 0

    The constants c1 and c2 stand for the cleanliness level and the lubrication method. κ above 4 counts
    as 4. Small bearings come out well below the standard's guide values.

    >>> round(float(contamination_factor(2.45, 72.5, 0.0288, 1.6329)), 2)
    0.34

    Reference: ISO 281:2007, Annex A, as printed in SKF PUB 10000/3.
    """
    kappa, dm, c1, c2 = arrays(kappa, dm, c1, c2)
    with quiet():
        film = minimum(c1 * minimum(kappa, 4.0) ** 0.68 * dm**0.55, 1.0)
        return array(film * maximum(1 - c2 / np.cbrt(dm), 0.0))


def fatigue_limit(C0: Values, dm: Values, roller: Flags) -> Array:
    """Estimate of the fatigue load limit Cu [N] from the static rating C0 [N] and dm [mm].

        ball:    Cu = C0/22  · min(1, 100/dm)^0.5
        roller:  Cu = C0/8.2 · min(1, 100/dm)^0.3

    It is usually 5 to 25 % above the maker's value, which is to be preferred.

    >>> round(float(fatigue_limit(31500, 72.5, roller=False)))
    1432

    Reference: ISO 281:2007, simplified estimate of the fatigue load limit.
    """
    C0, dm = arrays(C0, dm)
    size = 100 / maximum(dm, 100.0)
    return where(roller, C0 / 8.2 * size**0.3, C0 / 22 * size**0.5)


def temperature_factor(T: Values) -> Array:
    """Factor on the dynamic load rating for the hardness lost at a temperature T [°C].

    1 up to 150 °C, 0.95 at 175, 0.90 at 200, 0.75 at 250 and 0.6 at 300 °C, linear in between. Valid to
    300 °C, for rings stabilised for the temperature. The last point is inferred from a life factor.

    >>> temperature_factor([70, 200]).tolist()
    [1.0, 0.9]

    Reference: NSK E1102e, temperature adjustment of the basic load rating.
    """
    return array(np.interp(array(T), _HOT_TEMPERATURE, _HOT_FACTOR, right=np.nan))


def system_life(lives: Values, slopes: Values, axis: int = -1) -> Array:
    """Life that all of several bearings reach together, at the reliability and in the unit of their lives.

        Σ (L/Li)^ei = 1,   which for equal slopes is   L = (Σ Li^−e)^(−1/e)

    The Weibull slope e is 10/9 for ball and 9/8 for roller bearings. The two arguments broadcast
    together, with the bearings along `axis`.

    >>> round(float(system_life([1900, 7550], 9 / 8)))
    1602

    Reference: NTN 2203/E, load rating and life.
    """
    lives, slopes = arrays(lives, slopes)
    lives = lives + 0 * slopes
    shortest = lives.min(axis, keepdims=True)
    with quiet():
        # Newton's method on logarithms: one step is exact for equal slopes, three suffice for any mix.
        life = shortest
        for _ in range(1 if len(set(slopes.flat)) == 1 else 3):
            risks = (life / lives) ** slopes
            total = risks.sum(axis, keepdims=True)
            life = life * total ** (-total / (risks * slopes).sum(axis, keepdims=True))
    return array(where((shortest == 0) | np.isinf(shortest), shortest, life).squeeze(axis))


def combined_life(lives: Values, shares: Values, axis: int = -1) -> Array:
    """Life [h] over a duty cycle, from the life [h] at each step and its share of the time.

        L = Σ qi / Σ (qi/Li)

    The shares may be in any unit, and a step with no share is ignored. The steps lie along `axis`.

    >>> round(float(combined_life([10000, 40000], [50, 50])))
    16000

    Reference: SKF Rolling bearings, life under variable operating conditions.
    """
    lives, shares = np.broadcast_arrays(*arrays(lives, shares))
    with quiet():
        return array(shares.sum(axis) / where(shares == 0, 0.0, shares / lives).sum(axis))


def static_safety(C0: Values, P0: Values) -> Array:
    """Static safety factor from the static rating and the equivalent static load [N]; inf without load.

        s0 = C0/P0

    >>> float(static_safety(815e3, 500e3))
    1.63

    Reference: FAG WL 41 520, statically loaded bearings, where it is called fs.
    """
    with quiet():
        return array(array(C0) / array(P0))
