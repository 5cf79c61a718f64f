"""Finds the limit state that governed a capacity, for a whole batch at once."""

from collections.abc import Iterator
from typing import NamedTuple

from kaidah.editions.model import Rule
from kaidah.evaluation.cases import Taken
from kaidah.evaluation.context import OUTERMOST, Context
from kaidah.evaluation.frame import Frame
from kaidah.evaluation.lanes import ALL, Array, anywhere, both
from kaidah.language import tree
from kaidah.language.tree import Expr


class LimitState(NamedTuple):
    rule: Rule
    equation: str | None
    lanes: Array


class _Scope(NamedTuple):
    """Inside a function, each parameter leads back to its argument in the caller's scope."""

    context: Context
    arguments: dict[str, tuple[Expr, "_Scope"]]


def limit_states(frame: Frame, expr: Expr, lanes: Array = ALL) -> Iterator[LimitState]:
    """Follows the taken cases, and the winner of each min and max, to the rules marked `limit_state`.

    A lane may be reached more than once; the first counts.
    """
    return _states(frame, expr, lanes, _Scope(OUTERMOST, {}))


def _states(frame: Frame, expr: Expr, lanes: Array, scope: _Scope) -> Iterator[LimitState]:
    match expr:
        case tree.Name(name, "") if name in scope.arguments:
            argument, caller = scope.arguments[name]
            yield from _states(frame, argument, lanes, caller)
        case tree.Name(_, key) if key and isinstance(rule := frame.definitions[key], Rule):
            if not (rule.item_of or rule.parameters) and (taken := frame.cases_taken(key)):
                yield from _states_in(frame, rule, taken, lanes, _Scope(OUTERMOST, {}))
        case tree.Call(tree.Name(_, key), arguments) if key and isinstance(rule := frame.definitions[key], Rule):
            context = frame.entered(rule, expr, scope.context)
            inner = _Scope(context, {name: (each, scope) for name, each in zip(context.values, arguments, strict=True)})
            yield from _states_in(frame, rule, frame.cases_taken_in(rule, context), lanes, inner)
        case tree.Call(tree.Name("min" | "max" | "clamp"), arguments):
            winner = frame.evaluate(expr, scope.context).data
            for argument in arguments:
                if (chosen := lanes & (frame.evaluate(argument, scope.context).data == winner)).any():
                    yield from _states(frame, argument, chosen, scope)
        case tree.Call() | tree.Binary() | tree.Negate():
            for operand in tree.children(expr):
                yield from _states(frame, operand, lanes, scope)


def _states_in(frame: Frame, rule: Rule, taken: Taken, lanes: Array, scope: _Scope) -> Iterator[LimitState]:
    for index, takes in taken.items():
        if anywhere(chosen := both(lanes, takes)):
            case = rule.cases[index]
            if rule.is_limit_state:
                yield LimitState(rule, case.equation, chosen)
            else:
                yield from _states(frame, case.formula, chosen, scope)
