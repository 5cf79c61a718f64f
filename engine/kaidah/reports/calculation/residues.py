"""What floating-point arithmetic leaves of a sum that is zero, as the forces at a solved neutral axis are."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

from kaidah.evaluation.steps import Step, Test
from kaidah.language import tree
from kaidah.language.tree import Expr
from kaidah.language.units import to_base

# Of the largest term. A root is found to about 1e-14 of itself.
_NOISE = 1e-12


def _size(expr: Expr, gravity: float) -> float:
    """Of a number or a product of numbers, in base units. Anything else counts as 0, which can only hide less."""
    match expr:
        case tree.Number(value, unit):
            return abs(to_base(value, unit, gravity))
        case tree.Negate(operand):
            return _size(operand, gravity)
        case tree.Binary("*", left, right):
            return _size(left, gravity) * _size(right, gravity)
    return 0


def _terms(expr: Expr) -> Iterator[Expr]:
    if isinstance(expr, tree.Binary) and expr.operator in "+-":
        yield from (*_terms(expr.left), *_terms(expr.right))
    else:
        yield expr


def is_residue(step: Step) -> bool:
    """Its terms cancel. Where one of them is itself that small, the result may be real."""
    if not (isinstance(step.value, float) and step.value and step.substituted):
        return False
    sizes = [size for term in _terms(step.substituted) if (size := _size(term, step.gravity))]
    return bool(sizes) and abs(step.value) < _NOISE * max(sizes) < min(sizes)


def settled(step: Step) -> Step:
    return replace(step, value=0.0) if is_residue(step) else step


def settled_test(test: Test, used: Iterable[Step]) -> Test:
    """Only a solved equation loses its residue: any other test is shown with the number that decided it."""
    equation = test.substituted
    if not (test.holds and isinstance(equation, tree.Compare) and equation.operators == ("==",)):
        return test
    residues = [(step.value, step.gravity) for step in used if isinstance(step.value, float) and is_residue(step)]

    def side(expr: Expr) -> Expr:
        if isinstance(expr, tree.Number) and any(
            math.isclose(to_base(expr.value, expr.unit, gravity), value) for value, gravity in residues
        ):
            return replace(expr, value=0.0)
        return expr

    return replace(test, substituted=replace(equation, operands=tuple(map(side, equation.operands))))
