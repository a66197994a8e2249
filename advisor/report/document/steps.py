"""The tables that go with the calculation sheet: the forces on the shaft, and the steps of a duty cycle."""

from advisor.engine.consultation import Consultation
from advisor.engine.wording import quantity, shown
from advisor.language import tr
from advisor.report.document.words import Table
from advisor.report.document.worked import DIGITS

_COLUMNS = ("Fr_steps", "Fa_steps", "P_steps", "plain_thrust_steps", "plain_load_steps", "plain_p_steps")


def step_table(trace: Consultation, subject: str) -> list[Table]:
    """One support's loads in each step; nothing for a steady duty."""
    cases, values = trace.get("load_cases"), trace.values[subject]
    if len(cases.share) == 1:
        return []
    radial = "Fr_steps" if "Fr_steps" in values else "duty_steps"
    names = [name for name in dict.fromkeys((radial, *_COLUMNS)) if name in values]
    vocabulary = trace.base.vocabulary
    head = [tr("Step"), tr("Share q"), tr("Speed n"), *(_symbol(name) for name in names)]
    rows = [
        [
            str(step + 1),
            quantity(100 * float(share / cases.share.sum()), "%", DIGITS),
            quantity(float(cases.speed[step]), "rpm", DIGITS),
            *(shown(vocabulary[name], float(values[name][step]), DIGITS) for name in names),
        ]
        for step, share in enumerate(cases.share)
    ]
    return [Table(tr("Steps of the duty cycle"), head, rows)]


def _symbol(name: str) -> str:
    plain = {"duty_steps": "Fr", "plain_thrust_steps": "Fa", "plain_load_steps": "P", "plain_p_steps": "p"}
    return plain.get(name) or name.removesuffix("_steps")


def force_table(trace: Consultation) -> list[Table]:
    """The forces whose reactions load the supports, each at its greatest and before the load factor."""
    rows = []
    for force in trace.get("load_cases").forces:
        size, ways = float(force.size.max()), [way for each in force.ways.values() for way in each]
        radial, axial = max(abs(way.radial) for way in ways), max(abs(way.axial) for way in ways)
        direction = (
            tr("turns with the shaft")
            if force.turns
            else tr("as given")
            if force.aimed
            else tr("not given, so the worst is taken")
        )
        rows.append(
            [
                quantity(force.position, "mm"),
                quantity(size * radial, "N", DIGITS),
                quantity(size * axial, "N", DIGITS),
                direction,
            ]
        )
    origin = trace.origin(("", "shaft_forces"))
    formula = tr(getattr(origin.node, "formula", "")) if origin else ""
    head = [tr("Position from A"), tr("Radial force"), tr("Axial force"), tr("Direction")]
    title = tr("Forces on the shaft, before the load factor: {formula}", formula=formula)
    return [Table(title, head, rows)] if rows else []
