"""Work that pauses between its steps, so that several cases can take each step together.

One pass over the rule base is too large for the processor's caches. When several cases run one stratum
in turn before any goes on, a batch takes less time. The results are the same.
"""

from collections.abc import Generator, Sequence
from typing import TypeVar

Result = TypeVar("Result")
Stepwise = Generator[None, None, Result]


def in_step(cases: Sequence[Stepwise[Result]]) -> list[Result]:
    results: dict[int, Result] = {}
    running = list(enumerate(cases))
    while running:
        ended = len(results)
        for number, case in running:
            try:
                next(case)
            except StopIteration as end:
                results[number] = end.value
        if len(results) > ended:
            running = [(number, case) for number, case in running if number not in results]
    return [results[number] for number in range(len(cases))]


def finished(case: Stepwise[Result]) -> Result:
    return in_step([case])[0]
