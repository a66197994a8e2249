"""The justification graph: the trace as nodes and edges, each edge from premise to conclusion."""

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from advisor.engine.checks import outcomes
from advisor.engine.consultation import Consultation, Place, Step
from advisor.engine.rules import Rule, Source
from advisor.engine.vocabulary import Fact
from advisor.engine.wording import plain, shown
from advisor.language import ENGLISH, current, tr, translations

if TYPE_CHECKING:
    import networkx as nx

Cite = Callable[[Source | None, str], str]


def step_id(step: Step) -> str:
    kind = "rule" if isinstance(step.node, Rule) else "calc"
    return f"{kind}:{step.node.code}" + (f"@{step.subject}" if step.subject else "")


def fact_id(consultation: Consultation, place: Place) -> str:
    """A fact's address. A `stated_` input gives it up to a twin that is derived from it."""
    subject, name = place
    vocabulary, twin = consultation.base.vocabulary, name.removeprefix("stated_")
    address = vocabulary[name].address(subject)
    if twin != name and consultation.origin((subject, twin)) and vocabulary[twin].address(subject) == address:
        return replace(vocabulary[name], key="").address(subject)
    return address


def is_assumed(consultation: Consultation, place: Place) -> bool:
    """Whether a rule assumed the fact, or it fills in a key or a choice for want of any known fact."""
    origin = consultation.origin(place)
    if origin is None:
        return False
    node = origin.node
    if isinstance(node, Rule) and node.effect == "assume":
        return True
    if isinstance(node, Rule) and not (node.default or node.branches[origin.branch]):
        # A rule without conditions prescribes its value.
        return False
    fact = consultation.base.vocabulary[place[1]]
    return bool(fact.key or fact.selected) and not consultation.premises(origin)


def justification(consultation: Consultation, cite: Cite) -> "nx.DiGraph[str]":
    """Facts, firings and calculations. A fact is an `input`, an `assumption` or a derived `fact`."""
    import networkx as nx

    graph: nx.DiGraph[str] = nx.DiGraph()
    estimates = consultation.estimates()

    def add_fact(place: Place) -> str:
        subject, name = place
        fact = consultation.base.vocabulary[name]
        address = fact_id(consultation, place)
        if address not in graph:
            value, origin = consultation.values[subject][name], consultation.origin(place)
            assumed = is_assumed(consultation, place)
            graph.add_node(
                address,
                kind="input" if origin is None else "assumption" if assumed else "fact",
                label=_label(fact),
                support=subject or None,
                value=plain(value),
                unit=fact.unit,
                text=shown(fact, value),
                estimate=place in estimates,
            )
        return address

    def add_step(step: Step, **more: Any) -> str:
        name = step_id(step)
        graph.add_node(name, **(_describe(step, cite) | more))
        graph.add_edges_from((add_fact(place), name) for place in consultation.premises(step))
        return name

    for step in consultation.trace:
        name = add_step(step)
        graph.add_edges_from((name, add_fact(place)) for place in consultation.written_by(step))
    for place, votes in consultation.votes.items():
        graph.add_edges_from((step_id(vote), add_fact(place)) for vote in votes)
    for outcome in outcomes(consultation):
        if outcome.passed:
            add_step(
                Step(outcome.rule, outcome.subject, outcome.branch),
                kind="check",
                label=tr(outcome.rule.check),
            )
    # A pin that no rule read is still a decision.
    for subject, values in consultation.values.items():
        for name in values:
            if consultation.base.vocabulary[name].key and consultation.place(name, subject) == (
                subject,
                name,
            ):
                add_fact((subject, name))
    return graph


def _label(fact: Fact) -> str:
    """A stated value goes by the name of what it states, where the language has that name."""
    bare = fact.label.removeprefix("stated ")
    return tr(bare if current() == ENGLISH or bare in translations(current()) else fact.label)


def _describe(step: Step, cite: Cite) -> dict[str, Any]:
    node = step.node
    if isinstance(node, Rule):
        return {
            "kind": "finding" if node.report else "rule",
            "label": tr(node.name.replace("-", " ")),
            "support": step.subject or None,
            "rule": node.code,
            "effect": node.effect,
            "because": tr(node.because),
            "source": cite(node.source, node.owner),
        }
    return {
        "kind": "calculation",
        "label": tr(node.title),
        "support": step.subject or None,
        "formula": tr(node.formula),
        "source": cite(node.source, ""),
    }
