"""The choices that lead to a value, for a whole batch at once: each case taken, and each winner of a min or max."""

import numpy as np

from kaidah.base.frozen import frozen
from kaidah.editions.model import Definition, Rule, rule_of
from kaidah.evaluation.cases import Taken
from kaidah.evaluation.context import Context
from kaidah.evaluation.frame import Frame
from kaidah.evaluation.lanes import ALL, NONE, Array
from kaidah.language import tree
from kaidah.language.builtins import GIVEN
from kaidah.language.printer import to_text
from kaidah.language.tree import Expr

Site = tuple[object, ...]


@frozen(eq=False)
class Fork:
    """Among the cases of `rule`, or among the arguments of a `call` in it."""

    owner: Definition
    rule: Rule
    call: tree.Call | None = None

    def condition(self, before: int, after: int) -> str:
        """What stops or starts to hold between two choices."""
        if self.call:
            sign = "<" if self.call.function.name == "min" else ">"
            return f"{to_text(self.call.arguments[after])} {sign} {to_text(self.call.arguments[before])}"
        when = self.rule.cases[min(before, after)].when
        return to_text(when) if when else ""


class Choices:
    """`made` holds each lane's choice at each site, or -1 where the lane does not come by.

    Lists and solves are not entered: their choices differ from item to item and from trial to trial.
    """

    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self.made: dict[Site, tuple[Fork, Array]] = {}
        self._reached: dict[str, Array] = {}

    def follow(self, key: str, lanes: Array) -> None:
        definition, earlier = self.frame.definitions[key], self._reached.get(key, NONE)
        if definition.item_of or not (rule := rule_of(definition)):
            return
        if (lanes := lanes & ~earlier & ~self.frame.is_given(key)).any():
            self._reached[key] = earlier | lanes
            taken = self.frame.cases_taken(key)
            self._cases(Fork(definition, rule), {0: ALL} if taken is None else taken, lanes, Context(), (key,))

    def _record(self, site: Site, fork: Fork, choice: int, lanes: Array) -> None:
        self.made[site] = fork, np.where(lanes, choice, self.made[site][1] if site in self.made else -1)

    def _cases(self, fork: Fork, taken: Taken, lanes: Array, context: Context, site: Site) -> None:
        for index, takes in taken.items():
            if (chosen := lanes & takes).any():
                if len(fork.rule.cases) > 1:
                    self._record(site, fork, index, chosen)
                self._formula(fork.rule.cases[index].formula, fork, chosen, context, (*site, index))

    def _formula(self, expr: Expr, fork: Fork, lanes: Array, context: Context, site: Site) -> None:
        frame = self.frame
        match expr:
            case tree.Aggregate() | tree.Solve():
                return
            case tree.Call(tree.Name(name)) if name == GIVEN:
                return
            case tree.Name(_, key) if key:
                self.follow(key, lanes)
                return
            case tree.Call(tree.Name("min" | "max"), arguments):
                winner = frame.evaluate(expr, context).data
                for index, argument in enumerate(arguments):
                    # Arguments that differ only by rounding must not take turns.
                    wins = np.isclose(frame.evaluate(argument, context).data, winner, rtol=1e-13, atol=0)
                    if (chosen := lanes & wins).any():
                        self._record((*site, "winner"), Fork(fork.owner, fork.rule, expr), index, chosen)
                        self._formula(argument, fork, chosen, context, (*site, index))
                    lanes = lanes & ~wins
                return
            case tree.Call(tree.Name(_, key), arguments) if key and isinstance(rule := frame.definitions[key], Rule):
                inner = frame.entered(rule, expr, context)
                self._cases(Fork(rule, rule), frame.cases_taken_in(rule, inner), lanes, inner, (*site, key))
        for index, child in enumerate(expr.arguments if isinstance(expr, tree.Call) else tree.children(expr)):
            self._formula(child, fork, lanes, context, (*site, index))
