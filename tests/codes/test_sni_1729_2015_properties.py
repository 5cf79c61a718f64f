"""What must hold for every section of the catalogue under SNI 1729:2015."""

import pytest

import kaidah
from codes.shared import rising, strength_curves, unsound
from kaidah.projects.entries import load_catalogue
from support import write_edition

SHAPES = {str(name): str(entry.values["shape"]) for name, entry in load_catalogue("sections").entries.items()}
STEEL = "BJ 55"  # the strongest grade makes the most elements slender
LENGTHS = [0, 1000, 4000, 15000]
FORCES = {"compression": "10 N", "Mx": "10 kgcm", "My": "10 kgcm", "Vy": "10 N", "Vx": "10 N"}

# An edition that adds nothing but a report of the plastic moments and the branch points.
PROBE = {
    "mp-x": ("true", "fy * Zx"),
    "mp-y": ("true", "fy * Zy"),
    "plastic": ('shape in ("I", "channel")', "Lp"),
    "elastic": ('shape in ("I", "channel")', "Lr"),
    "bar-plastic": ('shape == "plate"', "0.08 * E / fy * t^2 / d"),
    "bar-elastic": ('shape == "plate"', "1.9 * E / fy * t^2 / d"),
    "euler": ('shape in ("I", "box", "pipe", "round", "plate")', "4.71 * sqrt(E / fy) * min(rx, ry)"),
}


def member(section, label, length, **forces):
    lengths = dict.fromkeys(("Lx", "Ly", "Lb"), f"{length:.6f} mm")
    element = {"id": f"{section}|{label}", "kind": "steel-member", "section": section, "length": "3 m"}
    return element | lengths | {"factored": forces}


def run(elements, code="sni-1729-2015", **options):
    project = {"kaidah": 1, "name": "Catalogue", "codes": [code], "defaults": {"steel": STEEL}, "elements": elements}
    return kaidah.check(project, **options)


@pytest.fixture(scope="module")
def results():
    elements = [member(name, length, length, **FORCES) for name in SHAPES for length in LENGTHS]
    hogging = [name for name, shape in SHAPES.items() if shape in ("tee", "angle", "double-angle")]
    elements += [member(name, f"hogging|{length}", length, Mx="-10 kgcm") for name in hogging for length in LENGTHS]
    return run(elements).results


@pytest.fixture(scope="module")
def probed(tmp_path_factory):
    values = {name: {"when": when, "formula": formula} for name, (when, formula) in PROBE.items()}
    probe = {"clause": "probe", "kinds": ["steel-member"], "values": values}
    folder = write_edition(tmp_path_factory.mktemp("codes"), probe, extends="sni-1729-2015", methods=["lrfd"])
    found = run([member(name, "", 1000, tension="1 N") for name in SHAPES], "trial", codes_dir=folder)
    return {(value.element.split("|")[0], value.name): value.value for value in found.values}


def test_every_result_is_a_sound_ratio_or_says_why_not(results):
    assert unsound(results) == []


def test_rolled_i_sections_are_always_covered(results):
    assert not [r for r in results if r.status == "not-covered" and SHAPES[r.element.split("|")[0]] == "I"]


def test_strength_never_rises_with_length(results):
    curves = strength_curves(results)
    assert len(curves) > 2 * len(SHAPES)
    assert rising(curves) == {}


def test_no_moment_exceeds_the_plastic_moment(results, probed):
    moments = [r for r in results if r.check in ("flexure-x", "flexure-y") and r.capacity is not None]
    assert len(moments) > len(SHAPES)
    for result in moments:
        plastic = probed[result.element.split("|")[0], f"mp-{result.check[-1]}"]
        assert result.capacity <= 0.9 * plastic * (1 + 1e-9), result


# The standard's own steps come from its rounded constants: 0.877, 1.95 and 6.76, 1.52 and 0.274.
STEPS = {"euler": 0.001, "plastic": 1e-5, "elastic": 0.002, "bar-plastic": 0.002, "bar-elastic": 0.001}


def test_curves_join_at_their_branch_points(probed):
    points = {key: length for key, length in probed.items() if key[1] in STEPS}
    assert {point for _, point in points} == set(STEPS)
    elements = [
        member(section, f"{point}|{side}", length * (1 + side * 1e-6), compression="10 N", Mx="10 kgcm")
        for (section, point), length in points.items()
        for side in (-1, 1)
    ]
    capacity = {(r.element, r.check): r.capacity for r in run(elements).results}
    for section, point in points:
        check = "compression" if point == "euler" else "flexure-x"
        before, after = (capacity[f"{section}|{point}|{side}", check] for side in (-1, 1))
        assert after == pytest.approx(before, rel=STEPS[point]), (section, point)
