"""Concrete beams under SNI 2847:2019, end to end. Figures are in N and mm, worked out here."""

from math import pi

import pytest

from codes.shared import BEAM, FULL_DUCTILITY, check_changed, values
from support import pick, statuses

SPECIAL = FULL_DUCTILITY | {"SDS": 0.6, "legs": 3}
CAGE = {"closed_stirrups": True, "side_bars": "2D13"}
D19 = pi * 19**2 / 4


def run(code="sni-2847-2019", **changes):
    return check_changed(BEAM, changes, [code])


def twisted(torque, moment=-120, shear=150):
    return {"Mx": f"{moment} kN m", "Vy": f"{shear} kN", "T": f"{torque} kN m"}


def singly_reinforced(area, stress):
    return area * stress * (540.5 - area * stress / (2 * 0.85 * 25 * 300))


@pytest.mark.parametrize("code", ["sk-sni-t15-1991", "sni-2847-2019"])
def test_one_beam_passes_under_both_editions(code):
    assert set(statuses(run(code)).values()) == {"pass"}


def test_flexure_matches_the_closed_form():
    assert pick(run(bottom=None), "flexure-x").capacity == pytest.approx(0.9 * singly_reinforced(4 * D19, 400))


def test_the_probable_moment_over_its_lever_arm_is_the_bars_force():
    found = values(run(bottom=None, **SPECIAL))
    assert found["capacity-moment-hogging"] == pytest.approx(singly_reinforced(4 * D19, 500))
    assert found["capacity-moment-hogging"] / found["lever-arm-hogging"] == pytest.approx(4 * D19 * 500)


def test_a_special_frame_beam_passes_and_needs_its_gravity_shear_factored():
    assert run(**SPECIAL).status == "pass"
    assert pick(run(**SPECIAL | {"SDS": None}), "capacity-shear").status == "incomplete"


def test_torsion_passes_with_a_full_cage():
    assert run(factored=twisted(25), **CAGE).status == "pass"


@pytest.mark.parametrize(
    ("changes", "check", "status"),
    [
        ({"factored": twisted(25), "closed_stirrups": None}, "torsion", "incomplete"),
        ({"factored": twisted(25), "stirrups": None}, "torsion", "fail"),
        ({"factored": twisted(25), "bottom": None}, "torsion", "fail"),
        ({"factored": twisted(25), "side_bars": None}, "torsion-bar-spacing", "fail"),
        ({"factored": twisted(25, shear=300)}, "torsion", "fail"),
        ({"factored": twisted(25, moment=-200)}, "torsion-tension-steel", "fail"),
        ({"factored": twisted(-45), "stirrups": "D13-60"}, "torsion-section", "fail"),
    ],
)
def test_torsion_does_not_pass_on_steel_that_is_missing_or_used_up(changes, check, status):
    assert pick(run(**CAGE | changes), check).status == status


@pytest.mark.parametrize("force", [{"My": "5 kN m"}, {"Vx": "5 kN"}, {"N": "-500 kN"}])
def test_forces_beyond_a_beam_are_not_covered(force):
    assert run(factored=BEAM["factored"] | force).status == "not-covered"
