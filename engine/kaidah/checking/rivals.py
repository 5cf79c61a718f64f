"""The limit states that compete for one capacity in one row, and those that a branch test shut out."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import fields, replace
from typing import Any

import numpy as np

from kaidah.base.frozen import frozen
from kaidah.base.text import Text
from kaidah.checking.findings import Spot
from kaidah.checking.subject import Subject
from kaidah.editions.model import Case, Check, Rule
from kaidah.evaluation.row_view import RowView
from kaidah.evaluation.steps import Test
from kaidah.evaluation.tracer import plain
from kaidah.language import tree
from kaidah.language.tree import Expr

# Puts a part of the capacity's formula back into the whole.
Around = Callable[[Expr], Expr]


@frozen(slots=True)
class Rival:
    """`capacity` is what the check's would be if this limit state governed."""

    rule: Rule
    equation: str | None
    capacity: float | None


def _bound(node: Any, arguments: Mapping[str, Expr]) -> Any:
    """A function's formula, with its arguments in place of its parameters."""
    if isinstance(node, tree.Name):
        return node if node.key else arguments.get(node.name, node)
    if isinstance(node, tuple):
        return tuple(_bound(each, arguments) for each in node)
    if isinstance(node, Expr):
        return replace(node, **{each.name: _bound(getattr(node, each.name), arguments) for each in fields(node)})
    return node


class Rivals:
    def __init__(self, subject: Subject, spot: Spot, check: Check) -> None:
        self._subject, self._spot, self._check = subject, spot, check
        self._view = RowView(subject.rows(spot.row_set).frame, np.array([spot.row]))
        self._shut_out: dict[Rule, Expr] = {}
        self.competing = list(dict.fromkeys(self._walk(tree.Name("", check.capacity.key), lambda whole: whole)))
        reached = {rival.rule for rival in self.competing}
        self.excluded = {rule: self._tested(when) for rule, when in self._shut_out.items() if rule not in reached}

    def _value(self, expr: Expr) -> object:
        return plain(self._view.evaluate(expr))

    def _rule(self, key: str) -> Rule | None:
        rule = self._view.definitions.get(key)
        return rule if isinstance(rule, Rule) and not rule.item_of else None

    def _walk(self, expr: Expr, around: Around) -> Iterator[Rival]:
        match expr:
            case tree.Name(_, key) if rule := self._rule(key):
                yield from self._enter(rule, expr, {}, around)
            case tree.Call(tree.Name(_, key), arguments) if rule := self._rule(key):
                names = (name for name, _ in rule.parameters)
                yield from self._enter(rule, expr, dict(zip(names, arguments, strict=True)), around)
            case tree.Call(tree.Name("min"), arguments):
                for argument in arguments:
                    yield from self._walk(argument, around)
            case tree.Call(tree.Name("max" | "clamp"), arguments):
                for argument in (each for each in arguments if self._value(each) == self._value(expr)):
                    yield from self._walk(argument, around)
            case tree.Binary(operator, left, right):
                yield from self._walk(left, lambda part: around(tree.Binary(operator, part, right)))
                yield from self._walk(right, lambda part: around(tree.Binary(operator, left, part)))

    def _enter(self, rule: Rule, expr: Expr, arguments: Mapping[str, Expr], around: Around) -> Iterator[Rival]:
        tests = [_bound(case.when, arguments) if case.when else tree.Constant(True) for case in rule.cases]
        answers = [self._value(test) for test in tests]
        taken = next((index for index, holds in enumerate(answers) if holds is not False), None)
        is_settled = taken is not None and answers[taken] is not None
        if rule.is_limit_state:
            capacity = self._value(around(expr))
            equation = rule.cases[taken].equation if taken is not None and is_settled else None
            yield Rival(rule, equation, capacity if isinstance(capacity, float) else None)
            return
        # The taken case comes first: a test further down it is the nearer reason for what several cases share.
        if taken is not None and is_settled:
            yield from self._walk(_bound(rule.cases[taken].formula, arguments), around)
        for index, case in enumerate(rule.cases):
            if answers[index] is False or (is_settled and index != taken):
                reason = tests[index if answers[index] is False else taken or 0]
                for state in self._behind(_bound(case.formula, arguments), set()):
                    self._shut_out.setdefault(state, reason)

    def _behind(self, expr: Expr, seen: set[str]) -> Iterator[Rule]:
        """The nearest limit states on any branch."""
        for key in tree.keys_in(expr):
            if key not in seen and (rule := self._rule(key)):
                seen.add(key)
                if rule.is_limit_state:
                    yield rule
                else:
                    yield from (state for case in rule.cases for state in self._behind(case.formula, seen))

    def _spelled_out(self, condition: Expr) -> Expr:
        """A condition that is only a name shows no numbers; its formula does."""
        if isinstance(condition, tree.Name) and (rule := self._rule(condition.key)):
            for case in rule.cases:
                if (holds := self._value(case.when) if case.when else True) is not False:
                    is_usable = holds and not isinstance(case.formula, tree.Constant)
                    is_usable = is_usable and self._value(case.formula) == self._value(condition)
                    return self._spelled_out(case.formula) if is_usable else condition
        return condition

    def _tested(self, condition: Expr) -> Test:
        """The tracer substitutes only definitions, so the condition becomes one."""
        definitions, condition = self._subject.batch.definitions, self._spelled_out(condition)
        key = f"condition {len(definitions)}"
        definitions[key] = Rule(
            key=key, name=key, title=Text.same(""), type=self._check.applies.type, cases=(Case(None, condition),)
        )
        step = self._subject.trace(replace(self._spot, keys=(key,)))[0]
        return Test("case", condition, step.substituted or condition, bool(step.value))
