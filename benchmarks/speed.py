"""Measures the program's speed against T0, the time to import its main libraries. Run: make bench"""

import csv
import os
import platform
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from statistics import median

import numpy as np

import advisor
from advisor.api import Setup, setup
from advisor.calc import life, loads
from advisor.catalog import Catalogue, Row, builtin
from advisor.engine.matching import durable_available
from advisor.model import to_dict, with_changes
from advisor.resources import EXAMPLES
from benchmarks.duties import duties

PUMP = EXAMPLES / "pump.toml"
COMMAND = (sys.executable, "-m", "advisor")
ROWS = 10_000
DISTINCT_DESIGNS = 2_000
# Bytecode is cached, as it is after an installation.
ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
# A child's peak memory starts from that of its parent, so a small process starts the command.
LAUNCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
status = subprocess.call(sys.argv[1:], stdout=subprocess.DEVNULL)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss, status)
"""


def process(*command: object) -> tuple[float, float]:
    """Wall time [s] of a command, and the peak memory [MB] of its largest process."""
    found = subprocess.check_output([sys.executable, "-c", LAUNCHER, *map(str, command)], env=ENVIRONMENT)
    wall, kilobytes, status = map(float, found.split())
    if status not in (0, 1):
        raise RuntimeError(f"{command} ended with {status}")
    return wall, kilobytes / 1024


def seconds(function: Callable[[], object]) -> float:
    start = time.perf_counter()
    function()
    return time.perf_counter() - start


def t0() -> float:
    return process(sys.executable, "-c", "import numpy, networkx, jinja2; from pydantic import BaseModel")[0]


def warm(function: Callable[[], object]) -> float:
    return median(seconds(function) for _ in range(5))


def ratio(measure: Callable[[], float], yardstick: Callable[[], float] = t0, rounds: int = 31) -> float:
    """The median of one time over another. They are taken in turn, as a shared machine's speed drifts."""
    measure(), yardstick()
    return median(measure() / yardstick() for _ in range(rounds))


def show(measure: str, found: str, target: str, holds: bool) -> None:
    print(f"{measure:58} {found:28} {target:18} {'ok' if holds else 'MISSED'}", flush=True)


def flat(table: dict[str, object], prefix: str = "") -> dict[str, object]:
    cells: dict[str, object] = {}
    for key, value in table.items():
        cells |= flat(value, f"{prefix}{key}.") if isinstance(value, dict) else {prefix + key: value}
    return cells


def write_sheets(folder: Path, sizes: Sequence[int]) -> None:
    """Sheets of sound, fully pinned designs. Each row has its own speed, so no two are alike."""
    results = (advisor.recommend(design) for design in duties(DISTINCT_DESIGNS))
    designs = [flat(to_dict(result.pinned_design())) for result in results if result.verdict != "fail"]
    columns = list(dict.fromkeys(key for design in designs for key in design))
    for size in sizes:
        with (folder / f"{size}.csv").open("w", newline="", encoding="utf-8") as stream:
            writer = csv.DictWriter(stream, columns)
            writer.writeheader()
            for number in range(size):
                design = designs[number % len(designs)]
                speed = float(str(design["operation.speed"]).split()[0]) * (1 - number / 1e8)
                writer.writerow(design | {"operation.speed": f"{speed:.6f} rpm"})


def tenfold_catalogue() -> Catalogue:
    """Ours, and nine more makers whose bearings are a little heavier."""
    rows = [row for name in builtin().types for row in builtin().table(name).rows]
    return Catalogue(
        Row(dict(row) | {"maker": f"Copy {n}", "mass_kg": row.get("mass_kg", 1) * (1 + n / 100)})
        for n in range(1, 10)
        for row in rows
    )


def free_pump() -> advisor.Design:
    return with_changes(advisor.load(PUMP), {f"supports.{side}.shaft_diameter": None for side in "AB"})


def measure_recommend(engine: str) -> None:
    command = (*COMMAND, "recommend", PUMP, "--engine", engine)
    cold, megabytes = ratio(lambda: process(*command)[0]), process(*command)[1]
    found = f"{cold:.2f} T0, {megabytes:.0f} MB"
    show(f"{engine}: recommend, cold", found, "1.5 T0, 150 MB", cold <= 1.5 and megabytes < 150)

    ours = setup(engine=engine)
    free = free_pump()
    share = ratio(lambda: warm(lambda: ours.recommend(free)))
    show(f"{engine}: recommend, warm, bore free", f"T0/{1 / share:.1f}", "T0/10", share <= 0.1)


def measure_catalogue(engine: str, catalogue: Catalogue) -> None:
    ours, free = setup(engine=engine), free_pump()
    larger = Setup(ours.engine, catalogue)
    times = ratio(lambda: warm(lambda: larger.recommend(free)), lambda: warm(lambda: ours.recommend(free)), 3)
    show(f"{engine}: ten times the catalogue", f"{times:.1f} times", "11 times", times <= 11)


def measure_review(engine: str, folder: Path) -> None:
    def review(rows: int, jobs: int) -> tuple[float, float]:
        sheet, output = folder / f"{rows}.csv", folder / f"{engine}-{rows}-{jobs}.txt"
        return process(*COMMAND, "review", sheet, "--jobs", jobs, "--engine", engine, "-o", output)

    def one_round() -> tuple[float, float, float, float]:
        before = [t0() for _ in range(7)]
        (tenth, _), (one, megabytes), (two, _) = review(ROWS // 10, 1), review(ROWS, 1), review(ROWS, 2)
        yardstick = median([*before, *(t0() for _ in range(7))])
        return ROWS * yardstick / one, one / two, one / tenth, megabytes

    rate, gain, growth, megabytes = np.median([one_round() for _ in range(5)], axis=0)
    show(f"{engine}: review, a design on one core", f"T0/{rate:.0f}", "T0/100", rate >= 100)
    show(f"{engine}: review, two cores", f"{gain:.2f} times faster", "1.7 times", gain >= 1.7)
    found = f"{growth:.1f} times, {megabytes:.0f} MB"
    show(f"{engine}: ten times the rows", found, "11 times, 500 MB", growth <= 11 and megabytes < 500)


def measure_interview(engine: str) -> None:
    """The slowest of the steps from a pump's first answers to its last question."""
    pump = to_dict(advisor.load(PUMP))
    starts = [
        {key: pump[key] for key in keys}
        for keys in ((), ("application",), ("application", "operation"), pump)
    ]

    def slowest() -> float:
        return max(
            warm(lambda given=given: advisor.Session(given, engine=engine).next_question())
            for given in starts
        )

    share = ratio(slowest)
    show(f"{engine}: the next question", f"T0/{1 / share:.0f}", "T0/10", share <= 0.1)


def measure_arrays() -> None:
    """P and L10h of every tapered roller bearing. pygritbx's objects are built before the clock starts."""
    from pygritbx.support import Support

    table = builtin().table("tapered_roller")
    known = ~np.isnan(table.numbers("Y"))
    C, e, Y = (np.tile(table.numbers(column)[known], 10) for column in ("C_kN", "e", "Y"))
    C, Fr, Fa, speed = 1000 * C, 8000.0, 4000.0, 1000.0
    theirs = [
        Support(bearingType="Tapered", C=c, e=limit, Y=y)
        for c, limit, y in zip(C.tolist(), e.tolist(), Y.tolist(), strict=True)
    ]
    for support in theirs:
        support.F_r, support.F_a, support.n, support.a1, support.a_skf = Fr, Fa, speed, 1, 1

    def one_by_one() -> list[float]:
        for support in theirs:
            support.calculateEquivalentDynamicLoad()
            support.calculateBearingLife()
        return [support.L_10mh for support in theirs]

    def at_once() -> object:
        return life.basic_life(C, loads.equivalent_load(Fr, Fa, e, 1, 0, 0.4, Y), speed, life.ROLLER_EXPONENT)

    np.testing.assert_allclose(at_once(), one_by_one())
    times = ratio(lambda: warm(one_by_one), lambda: warm(at_once))
    show(
        f"P and L10h of {len(C)} bearings, against pygritbx",
        f"{times:.0f} times faster",
        "20 times",
        times >= 20,
    )


def main() -> None:
    typical = median(t0() for _ in range(11))
    print(f"T0 = {typical:.3f} s; Python {platform.python_version()}, {os.cpu_count()} cores")
    engines = ("durable", "builtin") if durable_available() else ("builtin",)
    for engine in engines:
        measure_recommend(engine)
        measure_interview(engine)
    with tempfile.TemporaryDirectory() as folder:
        write_sheets(Path(folder), (ROWS // 10, ROWS))
        for engine in engines:
            measure_review(engine, Path(folder))
    catalogue = tenfold_catalogue()
    for engine in engines:
        measure_catalogue(engine, catalogue)
    measure_arrays()


if __name__ == "__main__":
    main()
