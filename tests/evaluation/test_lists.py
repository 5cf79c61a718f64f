import numpy as np
import pytest

import kaidah
from formula_support import BENCH, FLOORS, calc, frame_of, lanes, outcome, ruleset
from kaidah.evaluation.row_view import RowView


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("max(f.level for f in floors)", 6000),
        ("min(f.load for f in floors if f.index < 2)", 200e3),
        ("sum(f.share for f in floors)", 1.5),
        ("sum(f.index for f in floors if given(f.share))", 2),
        ("Fi", [40e3, 60e3]),
        ("Vi", [100e3, 60e3]),
        ("sum(load_above(f.level) for f in floors)", 500e3),
        ("sum(sum(f.index * load_above(g.level) for g in floors) for f in floors)", 1500e3),
        ("sum(sum(f.index * s.index for s in slots if s.index > f.index) for f in floors)", 11),
        ("sum(h.size for h in holes)", 0),
        ("sum(1 / (f.index - 1) for f in floors if f.index > 1)", 1),
    ],
)
def test_value(formula, expected):
    assert calc(formula, floors=FLOORS, x=3).value == pytest.approx(expected)


@pytest.mark.parametrize(
    ("formula", "inputs", "said"),
    [
        ("sum(f.load for f in floors)", {}, "Missing input: floors"),
        ("Fi", {}, "Missing input: floors"),
        ("sum(f.load for f in floors)", {"floors": [*FLOORS, {"level": "9 m"}]}, "Missing input: floors.load"),
        ("sum(f.load for f in floors if y > 0)", {"floors": FLOORS}, "Missing input: y"),
        ("max(h.size for h in holes)", {}, "at least one item"),
    ],
)
def test_what_is_missing_is_not_zero(formula, inputs, said):
    answer = calc(formula, **inputs)
    assert (answer.status, answer.value) == ("incomplete", None)
    assert said in answer.message


@pytest.mark.parametrize("count", [-1, 2.5, 1001])
def test_unusable_count(count):
    assert outcome("sum(1 for s in slots)", x=count) == "incomplete"


def test_short_list_takes_nothing_from_a_longer_one():
    found = lanes("sum(1 / (3 - s.index) for s in slots)", x=[[0], [1], [2], [3]])
    assert found[:3] == [0, 0.5, 1.5]
    assert found[3][0] == "incomplete"


def test_row_view_of_a_list_that_is_longer_in_another_row():
    key = ruleset().offered("sum(s.index for s in slots)")
    view = RowView(frame_of(x=[[2, 4]]), np.array([0]))
    assert view.evaluate(ruleset().definitions[key].cases[0].formula).data.item() == 3


def test_given_lists_of_different_lengths_in_one_project():
    lists = {"two": {"floors": FLOORS}, "one": {"floors": FLOORS[:1]}, "none": {}}
    elements = [{"id": name, "kind": "piece", **inputs} for name, inputs in lists.items()]
    found = kaidah.check({"kaidah": 1, "name": "Lists", "codes": ["bench"], "elements": elements}, codes_dir=BENCH)
    assert {(each.element, each.name): each.value for each in found.values} == {
        ("two", "shears"): pytest.approx([100e3, 30e3]),
        ("two", "moment"): pytest.approx(975e6),
        ("one", "shears"): pytest.approx([100e3]),
        ("one", "moment"): pytest.approx(600e6),
    }
    assert {each.check for each in found.results if each.status == "incomplete"} == {"shears", "moment"}
    assumed = {each.name: [used["name"] for used in each.assumptions] for each in found.values}
    assert assumed == {"shears": ["floors.share"], "moment": []}


def test_a_few_items_picked_from_a_long_list_differ_from_lane_to_lane():
    picked = "for s in slots if s.index == y or s.index == 2 * y"
    given = {"x": [12, 12, 9, 12], "y": [1, 5, 6, 20]}
    assert lanes(f"sum(s.index^2 {picked})", **given) == [1 + 4, 25 + 100, 36, 0]
    nested = f"sum(s.index * sum(t.index for t in slots if t.index == s.index + 1) {picked})"
    assert lanes(nested, **given) == [1 * 2 + 2 * 3, 5 * 6 + 10 * 11, 6 * 7, 0]
