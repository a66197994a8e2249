"""The functions that the engine writes do what the rules say, whatever the rules hold."""

import math

import numpy as np
import pytest
from engine.toy import MATCHERS, consult, rule, rule_base
from hypothesis import given, settings
from hypothesis import strategies as st

from advisor import InputError
from advisor.engine.calculations import Calculations

COLOUR_CELLS = st.sampled_from(["red", "green", "red|blue", "any"])
NUMBER_CELLS = st.sampled_from(["0..10", "10..", "..5", "5", "any"])
ROWS = st.tuples(COLOUR_CELLS, NUMBER_CELLS, st.sampled_from(["1", "2", "-"]), st.sampled_from(["0", "-"]))
FACTS = st.fixed_dictionaries(
    {},
    optional={
        "colour": st.sampled_from(["red", "green", "blue"]),
        "x": st.sampled_from([0.0, 5.0, 7.0, 10.0, math.inf]),
        "y": st.just(9.0),
    },
)


def giving(result, *names):
    calculation = Calculations()
    calculation(*names)(lambda x: result)
    return rule_base(calculations=calculation)


@settings(max_examples=80)
@given(st.lists(ROWS.map(list), min_size=1, max_size=6), st.lists(FACTS, min_size=1, max_size=6))
def test_a_table_writes_the_row_that_deciding_each_cell_finds(rows, cases):
    base = rule_base(rule("T1", table={"by": ["colour", "x"], "rows": rows}, conclude=["y", "z"]))
    for facts in cases:
        row = base.rules["T1"].table.find(facts)
        expected = (row.values if row else {}) | facts
        consultation = consult(base, **facts)
        assert consultation.values[""] == expected
        assert len(consultation.trace) == (expected != facts)


@pytest.mark.parametrize("matcher", MATCHERS)
@pytest.mark.parametrize("text", ["'", '"""', "\\", "a\nb", "{x}", "'); raise SystemExit('", "é\0"])
def test_a_text_in_a_rule_is_never_code(text, matcher):
    tested = rule_base(rule("T1", when={"name": text}, conclude={"z": 1}))
    assert consult(tested, matcher, name=text).get("z") == 1
    assert consult(tested, matcher, name="another").get("z") is None
    assert consult(rule_base(rule("T1", conclude={"name": text})), matcher).get("name") == text


@pytest.mark.parametrize("matcher", MATCHERS)
def test_a_rule_fires_by_its_first_true_branch(matcher):
    either = {"any": [{"x": {"above": 2}}, {"x": {"above": 1}}, {"x": {"above": 0}}]}
    base = rule_base(rule("T1", when=either, conclude={"y": 1}), rule("T2", when=either, conclude={"z": 1}))
    for x, branch in ((3, 0), (2, 1), (1, 2)):
        assert [step.branch for step in consult(base, matcher, x=x).trace] == [branch, branch]


@pytest.mark.parametrize("result", [2, 2.0, np.float64(2), np.array(2.0)])
def test_a_number_of_any_kind_is_kept_as_a_float(result):
    found = consult(giving(result, "y"), x=1).get("y")
    assert (type(found), found) == (float, 2)


@pytest.mark.parametrize("result", [None, math.nan, np.float64("nan"), np.array(math.nan)])
def test_a_calculation_that_gives_nothing_leaves_no_trace(result):
    for base in (giving(result, "y"), giving((result, result), "y", "z")):
        consultation = consult(base, x=1)
        assert (consultation.values[""], consultation.trace) == ({"x": 1}, [])


def test_of_several_results_only_the_unknown_ones_are_written():
    consultation = consult(giving((1.0, 2.0, np.True_), "y", "z", "wet"), x=1, y=7)
    assert consultation.values["A"] == {"x": 1, "y": 7, "z": 2, "wet": True}
    assert consultation.get("wet") is True
    assert [consultation.origin(("", name)) for name in ("y", "z")] == [None, consultation.trace[0]]


def test_a_calculation_is_about_the_shaft_or_about_a_support():
    with pytest.raises(InputError, match="both of the shaft and of a support"):
        giving((1.0, 2.0), "y", "weight")
