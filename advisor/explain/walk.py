"""Walks a trace backwards, and ranks its steps by how directly they bear on the question.

A step that hands on the very value in question costs nothing, so the walk reaches the rule that first
gave it before anything else.
"""

import heapq
from dataclasses import dataclass, field
from itertools import count

from advisor.engine.conditions import Reference
from advisor.engine.consultation import Place, Step
from advisor.engine.rules import Rule
from advisor.explain.names import Target
from advisor.explain.reading import Reader
from advisor.explain.settings import setting

_REACH = 2.0
_STEPS = 7
_VOTE, _RULE, _CALCULATION, _BACKGROUND = 0.1, 1.0, 1.2, 2.5


@dataclass
class Visit:
    """A step that was reached, for the facts in `gives`. `reader` is the step that first needed it."""

    step: Step
    distance: float
    reader: "Visit | None"
    gives: list[Place] = field(default_factory=list)
    voted_on: Place | None = None


@dataclass(frozen=True)
class Walk:
    """`visits` are nearest first, `shown` the few that tell the story, and `leaves` where the walk ended."""

    visits: list[Visit]
    shown: list[Visit]
    leaves: list[Place]


def walk(reader: Reader, target: Target, full: bool = False) -> Walk:
    consultation, order = reader.consultation, count()
    queue: list[tuple[float, int, Visit]] = []
    visits: dict[Step, Visit] = {}
    leaves: dict[Place, None] = {}
    seen: set[Place] = set()

    def push(visit: Visit) -> None:
        heapq.heappush(queue, (visit.distance, next(order), visit))

    def follow(place: Place, distance: float, parent: Visit | None) -> None:
        origin = reader.origin(place)
        if origin in ("input", "assumption") or (origin == "choice" and distance and not full):
            leaves[place] = None
        if origin == "input" or (origin == "choice" and distance and not full):
            return
        step = consultation.origin(place)
        assert step is not None
        push(Visit(step, distance, parent, [place]))

    for place in target.places:
        follow(place, 0.0, None)
    for step in target.steps:
        push(Visit(step, 0.0, None, consultation.written_by(step)))
    while queue:
        visit = heapq.heappop(queue)[2]
        first = visits.setdefault(visit.step, visit)
        for place in (place for place in visit.gives if place not in seen):
            seen.add(place)
            if first is not visit and (full or visit.distance <= first.distance + _RULE):
                first.gives.append(place)
            for vote in consultation.votes.get(place, ()):
                push(Visit(vote, visit.distance + _VOTE, first, voted_on=place))
        if first is visit:
            for place in consultation.premises(visit.step):
                follow(place, visit.distance + _cost(reader, visit, place), visit)
    found = list(visits.values())
    return Walk(found, found if full else _telling(reader, found), list(leaves))


def _cost(reader: Reader, visit: Visit, place: Place) -> float:
    fact, origin = reader.vocabulary[place[1]], reader.consultation.origin(place)
    is_asked = visit.distance == 0
    if is_asked and place[1] == "bearing_set" and visit.step.node.code == "sizing":
        return 0.0
    if visit.reader is None and place[1] == "bearing" and visit.step.node.code == "catalogue":
        return 0.0
    if _hands_on(reader, visit, place):
        return 0.0
    if place[1] in reader.hidden or place[1] in setting("background") or reader.raw(place) is False:
        return _BACKGROUND
    if fact.aggregate:
        return _VOTE
    if origin is not None and isinstance(origin.node, Rule):
        return _RULE
    return _RULE if fact.type == "data" else _CALCULATION


def _hands_on(reader: Reader, visit: Visit, place: Place) -> bool:
    """Whether the step's result is this premise, copied, picked from a list, or summed up over the steps."""
    fact, node, value = reader.vocabulary[place[1]], visit.step.node, reader.raw(place)
    for given in visit.gives:
        setting = node.sets.get(given[1]) if isinstance(node, Rule) else None
        if setting == Reference(place[1]) or place[1] == f"{given[1]}_steps":
            return True
        if fact.type in ("word", "text") and place[1] not in reader.hidden:
            result = reader.raw(given)
            if isinstance(result, str) and result == value and result not in ("none", "normal"):
                return True
            if given[1].endswith("_fit") and place[1].endswith("_fit"):
                return True
    return False


def _is_silent(reader: Reader, visit: Visit) -> bool:
    """Whether a step has nothing to add to the values that its reader shows."""
    if visit.reader is None or not visit.gives:
        return False
    node = visit.step.node
    facts = [reader.vocabulary[name] for _, name in visit.gives]
    if all(fact.name in reader.hidden or fact.aggregate for fact in facts):
        return True
    if reader.origin(visit.gives[0]) in ("assumption", "catalogue"):
        return visit.distance > _RULE or reader.origin(visit.gives[0]) == "catalogue"
    settings = [node.sets.get(fact.name) for fact in facts] if isinstance(node, Rule) else [None]
    return all(isinstance(each, Reference) and each.factor == 1 for each in settings)


def _telling(reader: Reader, visits: list[Visit]) -> list[Visit]:
    """The votes and the rule that first gave the value, what handed it on, then the nearest grounds."""
    near = [visit for visit in visits if visit.distance <= _REACH and not _is_silent(reader, visit)]
    votes = [visit for visit in near if visit.voted_on]
    votes.sort(key=lambda visit: -getattr(visit.step.node, "weight", 1.0))
    spine = [visit for visit in near if visit.distance == 0]
    if all(reader.vocabulary[name].type != "number" for visit in spine for _, name in visit.gives):
        spine.sort(key=lambda visit: (visit.step.subject, -_depth(visit)))
    grounds = [visit for visit in near if visit.distance and not visit.voted_on]
    return [*votes, *spine, *grounds[: max(_STEPS - len(votes) - len(spine), 2)]]


def _depth(visit: Visit) -> int:
    return 0 if visit.reader is None else 1 + _depth(visit.reader)
