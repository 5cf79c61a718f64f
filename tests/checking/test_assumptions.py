import pytest

from support import Bars, pick, title


def test_a_default_in_a_functions_untaken_case_is_no_assumption(tmp_path):
    cases = [{"when": "force > 50 [kN]", "formula": "reduction"}, {"formula": "1"}]
    bars = Bars.write(
        tmp_path,
        checks={"pull": {"demand": "tension", "capacity": "factor(tension) * strength"}},
        inputs={"reduction": {"default": "0.9"}},
        functions={"factor": {"title": title(), "of": {"force": "kN"}, "cases": cases}},
    )
    results = bars.check({"factored": {"tension": "10 kN"}}, {"factored": {"tension": "60 kN"}})
    assert [each["name"] for each in pick(results, element="E1").assumptions] == ["strength"]
    assert [each["name"] for each in pick(results, element="E2").assumptions] == ["reduction", "strength"]


def assumed_by_check(results):
    return {each.check: [used["name"] for used in each.assumptions] for each in results.results}


SHARED_CAPACITY = {
    "pull": {"when": "tension > 0", "demand": "tension", "capacity": "usable"},
    "push": {"when": "compression > 0", "demand": "compression", "capacity": "usable"},
}


@pytest.mark.parametrize("when", ["is_pushed", "given(factor)"])
def test_checks_that_share_a_quantity_assume_what_their_own_rows_do(tmp_path, when):
    cases = [{"when": when, "formula": "reduction * strength"}, {"formula": "strength"}]
    inputs = {"reduction": {"default": "0.9"}, "factor": {"per_row": True}}
    quantities = {"is_pushed": "compression > 0", "usable": {"cases": cases}}
    bars = Bars.write(tmp_path, SHARED_CAPACITY, inputs=inputs, quantities=quantities)
    results = bars.check({"factored": [{"tension": "10 kN"}, {"compression": "10 kN", "factor": 2}]})
    assert assumed_by_check(results) == {"pull": ["strength"], "push": ["reduction", "strength"]}


def test_a_per_row_default_is_assumed_only_in_the_rows_that_lack_the_input(tmp_path):
    inputs = {"factor": {"per_row": True, "default": "1"}}
    bars = Bars.write(tmp_path, SHARED_CAPACITY, inputs=inputs, quantities={"usable": "factor * strength"})
    results = bars.check({"factored": [{"tension": "10 kN", "factor": 2}, {"compression": "10 kN"}]})
    assert assumed_by_check(results) == {"pull": ["strength"], "push": ["factor", "strength"]}
