"""Concrete beams end to end. Figures are in N and mm, worked out here or taken from Roviyani and Risminar."""

import re
from math import pi, sqrt

import pytest
import yaml

import kaidah
from codes.shared import BEAM, FULL_DUCTILITY, check_changed, values
from support import ROOT, pick, refused, statuses

CODES = ["sk-sni-t15-1991", "slab-load-method"]
PUBLISHED = BEAM | {
    "h": "400 mm",
    "concrete": {"fc": "20 MPa"},
    "rebar": {"fy": "400 MPa", "fyt": "240 MPa"},
    "top": "4D25",
    "bottom": "3D25",
    "stirrups": "P10-50",
    "factored": {"Mx": "-150.666 kN m", "Vy": "116.178 kN"},
}
DUCTILE = BEAM | FULL_DUCTILITY | {"stirrups": "D10-60", "factored": PUBLISHED["factored"]}
D25 = pi * 25**2 / 4
VC = sqrt(20) / 6 * 300 * 337.5
MANUAL = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs/concrete-beams.md").read_text(encoding="utf-8"), re.DOTALL)


def run(**changes):
    return check_changed(PUBLISHED, changes, CODES)


def test_the_published_beam_passes_every_check():
    results = kaidah.check(yaml.safe_load(MANUAL[0]))
    assert set(statuses(results).values()) == {"pass"}
    assert pick(results, "flexure-x").capacity == pytest.approx(0.8 * 224.2e6, rel=1e-3)
    assert pick(results, "shear-y").capacity == pytest.approx(198.0e3, rel=1e-3)


def test_slab_load_reaches_the_beam_by_links():
    results = kaidah.check(yaml.safe_load(MANUAL[1]) | {"gravity": 10})
    load = 1.2 * (10.495 + 24 * 0.3 * 0.4) + 1.6 * 9.995
    assert results.status == "pass"
    assert pick(results, "flexure-x").demand == pytest.approx(load * 4000**2 / 8, rel=1e-3)
    assert pick(results, "shear-y").demand == pytest.approx(load * 4000 / 2, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "status"),
    [({"live_line_load": "5 kN/m", "support": "cantilever"}, "not-covered"), ({}, "incomplete")],
)
def test_line_loads_that_cannot_be_worked_out_do_not_pass(changes, status):
    results = run(factored=None, span="3 m", dead_line_load="5 kN/m", **changes)
    assert pick(results, "flexure-x").status == status


@pytest.mark.parametrize(("side", "moment"), [("top", "-1 kN m"), ("bottom", "1 kN m")])
def test_a_moment_with_no_steel_on_its_tension_side_fails(side, moment):
    assert pick(run(**{side: None}, factored={"Mx": moment}), "flexure-x").status == "fail"


def test_rounding_noise_is_not_a_moment_on_the_bare_side():
    assert run(top=None, factored={"Mx": "-0.000000001 kN m", "Vy": "50 kN"}).status == "pass"


def test_an_over_reinforced_beam_gets_its_elastic_steel_strength_and_fails_the_ratio():
    area, depth, block = 4 * D25, 237.5, 0.85 * 20 * 300 * 0.85
    x = (-600 * area + sqrt((600 * area) ** 2 + 4 * block * 600 * area * depth)) / (2 * block)
    strength = block * x * (depth - 0.85 * x / 2)
    assert strength < area * 400 * (depth - area * 400 / (2 * 0.85 * 20 * 300))
    results = run(h="300 mm", top=None, bottom="4D25", factored={"Mx": "50 kN m"})
    assert pick(results, "flexure-x").capacity == pytest.approx(0.8 * strength)
    assert pick(results, "steel-maximum").status == "fail"


@pytest.mark.parametrize(("tension", "share"), [(120, 0.7), (400, 0), (800, 0)])
def test_tension_takes_away_the_concretes_shear_strength(tension, share):
    result = pick(run(factored={"Vy": "190 kN", "tension": f"{tension} kN"}), "shear-y")
    assert result.capacity == pytest.approx(0.6 * (share * VC + 2 * 25 * pi * 240 * 337.5 / 50))
    assert result.status == "fail"


@pytest.mark.parametrize("forces", [{"Mx": "-150 kN m", "tension": "300 kN"}, {"tension": "1000 kN"}])
def test_tension_counts_in_flexure(forces):
    """1000 kN is below the yield of all seven bars, but its half is above that of the bottom three."""
    assert pick(run(factored=forces), "flexure-x").status == "fail"


def test_compression_never_raises_the_flexural_strength():
    light = {"top": "3D13", "bottom": "3D13"}
    alone = pick(run(**light, factored={"Mx": "10 kN m"}), "flexure-x").capacity
    assert pick(run(**light, factored={"Mx": "10 kN m", "compression": "200 kN"}), "flexure-x").capacity == alone


@pytest.mark.parametrize("force", [{"My": "5 kN m"}, {"Vx": "5 kN"}, {"T": "5 kN m"}, {"compression": "5000 kN"}])
def test_forces_that_the_rules_do_not_provide_for_are_not_covered(force):
    assert run(factored=PUBLISHED["factored"] | force).status == "not-covered"


def test_each_side_is_checked_in_its_own_rows():
    results = run(bottom="2D10", top="3D16", factored=[{"Mx": "-40 kN m"}, {"Mx": "5 kN m"}])
    assert pick(results, "steel-minimum").status == "fail"


def test_a_ductile_beam_gives_its_moments_whatever_the_forces():
    for forces in [{"Mx": "-150 kN m"}, {"Mx": "20 kN m", "tension": "50 kN"}]:
        results = run(**DUCTILE | {"factored": forces})
        assert results.status == "pass"
        assert values(results)["capacity-moment-hogging"] == pytest.approx(1.4 * 229.49e6, rel=1e-3)
        assert values(results)["capacity-moment-sagging"] == pytest.approx(1.4 * 174.74e6, rel=1e-3)
        assert values(results)["lever-arm-hogging"] == pytest.approx(505.9, rel=1e-3)


@pytest.mark.parametrize("missing", ["clear_span", "gravity_shear"])
def test_capacity_shear_asks_for_its_inputs(missing):
    assert pick(run(**DUCTILE | {missing: None}), "capacity-shear").status == "incomplete"


def test_a_ductile_beam_without_hoops_fails():
    found = statuses(run(**DUCTILE | {"stirrups": None}))
    assert found["hoop-spacing"] == found["capacity-shear"] == found["shear-y"] == "fail"


@pytest.mark.parametrize("written", ["4D25", "4P25", "4Ø25", "4 D 25", {"count": 4, "diameter": "25 mm"}])
def test_bars_are_written_as_on_drawings(written):
    assert pick(run(top=written), "steel-maximum").demand == pytest.approx(4 * D25)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"h": "140 mm"}, "do not fit"),
        ({"stirrups": "3P10-100", "legs": 4}, "legs differs"),
        ({"flange_width": "1 m"}, "which flange"),
        ({"gravity_shear": "50 kN"}, "ductility: full"),
    ],
)
def test_input_that_contradicts_itself_is_refused(changes, words):
    assert words in refused(run, **changes)
