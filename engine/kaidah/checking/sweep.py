"""Checks an element along a range of one input, and closes in on each point where the rules change branch."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Literal

import numpy as np

from kaidah.base.frozen import frozen
from kaidah.base.problems import refusal, suggestion
from kaidah.base.text import Text
from kaidah.checking.batch import Batch
from kaidah.checking.choices import Choices, Fork, Site
from kaidah.checking.findings import Verdict, gravest
from kaidah.checking.governing import Governing, largest
from kaidah.checking.rows import Rows
from kaidah.checking.station_rows import rows_of
from kaidah.checking.subject import DOES_NOT_APPLY, Subjects
from kaidah.checking.variants import batches_of, rulesets_for, verdicts_by_copy
from kaidah.checking.varying import MAX_STEPS, Varied
from kaidah.editions.analysis import all_needs
from kaidah.editions.model import ROW_SETS, Clause, Definition
from kaidah.editions.ruleset import Ruleset
from kaidah.evaluation.faults import Fault, Value
from kaidah.evaluation.lanes import ALL
from kaidah.language.tree import keys_in
from kaidah.projects.model import Project

# Branches are first sought among this many steps, however few the table has. Each round then cuts a step into parts.
_SCAN_STEPS, _PARTS, _ROUNDS = 64, 8, 8
_JUDGED = ("pass", "fail")


@dataclass(eq=False)
class Point:
    """`verdict` is of the check that is followed, and `overall` the gravest of all the element's."""

    x: float
    verdict: Verdict | None
    overall: Verdict | None
    values: dict[str, float | Fault] = field(default_factory=dict)
    choices: dict[Site, tuple[Fork, int]] = field(default_factory=dict)

    @property
    def is_judged(self) -> bool:
        return self.verdict is not None and self.verdict.status in _JUDGED


@frozen(eq=False)
class Branch:
    """Two points, a hair apart, and what differs between them."""

    before: Point
    after: Point
    kind: Literal["case", "limit-state", "status"]
    name: str = ""
    condition: str = ""
    holds_above: bool | None = None
    clause: Clause | None = None


@frozen(eq=False)
class Curve:
    """`points` are the steps asked for; `scanned` adds enough to draw a smooth line."""

    ruleset: Ruleset
    method: str
    quantities: dict[str, Definition]
    points: list[Point]
    scanned: list[Point]
    branches: list[Branch]


@frozen(eq=False)
class Swept:
    """`unfollowed` are inputs that the project gives, whose defaults would have followed the varied one."""

    project: Project
    varied: Varied
    curves: list[Curve]
    unfollowed: list[str]


def _branch(before: Point, after: Point) -> Branch | None:
    old, new = ((each.verdict.check, each.verdict.status) if each.verdict else ("", "") for each in (before, after))
    if before.is_judged != after.is_judged:
        return Branch(before, after, "status")
    if old[0] != new[0] and before.is_judged:
        return Branch(before, after, "limit-state", new[0], clause=after.verdict.clause if after.verdict else None)
    for site, (fork, was) in before.choices.items():
        if site in after.choices and (now := after.choices[site][1]) != was:
            owner, holds = fork.owner, bool(fork.call) or now < was
            return Branch(before, after, "case", owner.name, fork.condition(was, now), holds, owner.clause)
    return Branch(before, after, "status") if old[1] != new[1] else None


@frozen(eq=False)
class _Sampler:
    subjects: Subjects
    varied: Varied
    ruleset: Ruleset
    method: str
    check: str | None
    quantities: dict[str, Definition]

    @cached_property
    def _strength_checks(self) -> set[str]:
        """Those whose demand rests on a force, unlike a limit on slenderness or spacing."""
        ruleset, names = self.ruleset, set()
        for name, check in ruleset.checks.items():
            keys = [key for case in check.demand.cases for key in keys_in(case.formula)]
            needs = {*keys, *all_needs(keys, ruleset.definitions)}
            if not check.is_serviceability and (check.takes or needs & set(ruleset.kind.forces)):
                names.add(name)
        return names

    def _followed(self, verdicts: list[Verdict]) -> Verdict | None:
        """What is no check of the edition, such as an unchecked force, counts beside the strength checks."""
        checks = self.ruleset.checks
        unnamed = [each for each in verdicts if each.check not in checks]
        if self.check:
            own = [each for each in verdicts if each.check == self.check] or unnamed
            return gravest(own) if own else None
        strength = [v for v in verdicts if v.check in self._strength_checks]
        return gravest([*strength, *unnamed] or verdicts) if verdicts else None

    def _note_choices(self, at: Governing, keys: Sequence[str], points: list[Point], lanes: list[bool]) -> None:
        choices = Choices(at.view)
        for key in keys:
            choices.follow(key, np.array(lanes)[:, None])
        for site, (fork, made) in choices.made.items():
            for point, choice in zip(points, at.lanes(made).tolist(), strict=True):
                if choice >= 0:
                    point.choices.setdefault(site, (fork, choice))

    def _follow_checks(self, batch: Batch, points: list[Point]) -> None:
        spots = [point.verdict.spot if point.verdict and point.is_judged else None for point in points]
        for row_set, keys in dict.fromkeys((spot.row_set, spot.keys) for spot in spots if spot):
            rows = [spot.row if spot and spot.keys == keys else -1 for spot in spots]
            at = Governing(rows_of(batch, row_set), np.maximum(rows, 0), keys)
            self._note_choices(at, keys[:0:-1], points, [row >= 0 for row in rows])

    def _follow_quantity(self, rows: Rows, name: str, points: list[Point]) -> None:
        definition, output = self.quantities[name], self.ruleset.outputs.get(name)
        when = rows.frame.value(output.applies.key) if output else Value(ALL)
        at = largest(rows, definition, when, (definition.key,))
        values, codes = at.values(definition)
        for point, value, fault, applies in zip(
            points, values, at.faults(codes), at.lanes(when.data & when.sound), strict=True
        ):
            verdict = point.verdict
            if verdict and verdict.message and not point.is_judged and verdict.check != "forces":
                # A formula may give a number outside the scope of the check that it serves.
                fault = Fault(verdict.status, verdict.message)
            is_sound = applies and not fault and isinstance(value, float)
            point.values[name] = value if is_sound and isinstance(value, float) else fault or DOES_NOT_APPLY
        self._note_choices(at, [definition.key], points, [isinstance(p.values[name], float) for p in points])

    def sample(self, xs: Sequence[float]) -> dict[float, Point]:
        copies = {self.varied.copy_at(x): x for x in xs}
        found: dict[float, Point] = {}
        for batch in batches_of(self.subjects, self.ruleset, self.method, list(copies)) if copies else ():
            points = [
                Point(copies[element], self._followed(verdicts), gravest(verdicts) if verdicts else None)
                for element, verdicts in verdicts_by_copy(batch).items()
            ]
            self._follow_checks(batch, points)
            rows = rows_of(batch, ROW_SETS[self.method])
            for name in self.quantities:
                self._follow_quantity(rows, name, points)
            found |= {point.x: point for point in points}
        return found

    def curve(self, steps: int) -> Curve:
        varied = self.varied
        shown = varied.spaced(varied.low, varied.high, steps)
        known = self.sample(sorted({*shown, *varied.spaced(varied.low, varied.high, _SCAN_STEPS)}))
        scanned = list(known.values())

        def branches() -> Iterator[Branch]:
            return filter(None, (_branch(known[low], known[high]) for low, high in pairwise(sorted(known))))

        for _ in range(_ROUNDS):
            between = {x for each in branches() for x in varied.spaced(each.before.x, each.after.x, _PARTS)}
            if len(between) > MAX_STEPS:
                break
            known |= self.sample(sorted(between - set(known)))
        return Curve(self.ruleset, self.method, self.quantities, [known[x] for x in shown], scanned, list(branches()))


def _quantities(ruleset: Ruleset, names: Sequence[str]) -> dict[str, Definition]:
    offered = ruleset.offered_names()
    found = {name: ruleset.definitions[ruleset.offered(name)] for name in names if name in offered}
    for name, definition in found.items():
        if definition.item_of or definition.type.kind != "number":
            raise refusal(None, Text(f"'{name}' is not one number", f"'{name}' bukan satu bilangan"))
    return found


def _refuse_unknown(rulesets: list[Ruleset], varied: Varied, check: str | None, quantities: Sequence[str]) -> None:
    element, name = varied.element.id, varied.subject.name
    if not rulesets:
        message = Text(f"no listed edition and method covers {element}", f"tak ada edisi dan metode untuk {element}")
        raise refusal(None, message)
    if shadowing := next((each.edition.id for each in rulesets if name in each.names.shadowed), None):
        raise refusal(varied.place, Text(f"{shadowing} works '{name}' out", f"{shadowing} menghitung '{name}' sendiri"))
    checks = {name for each in rulesets for name in each.checks}
    if check and check not in checks:
        message = Text(f"{element} has no check '{check}'", f"{element} tidak memiliki pemeriksaan '{check}'")
        raise refusal(None, message, suggestion(check, checks))
    offered = {name for each in rulesets for name in each.offered_names()}
    for unknown in (name for name in quantities if name not in offered):
        message = Text(f"no listed edition has '{unknown}'", f"tidak ada edisi terdaftar yang memiliki '{unknown}'")
        raise refusal(None, message, suggestion(unknown, offered))
    if not (checks or quantities):
        message = Text(f"{element} has no checks: name a --quantity", f"{element} tanpa pemeriksaan: sebut --quantity")
        raise refusal(None, message, suggestion("", [name for each in rulesets for name in each.outputs]))


def sweep_element(project: Project, varied: Varied, steps: int, check: str | None, quantities: Sequence[str]) -> Swept:
    if not 1 <= steps <= MAX_STEPS:
        raise refusal(None, Text(f"steps is 1 to {MAX_STEPS}", f"steps adalah 1 sampai {MAX_STEPS}"))
    element, subjects = varied.element, Subjects(project)
    runs = rulesets_for(project, element)
    _refuse_unknown([ruleset for ruleset, _ in runs], varied, check, quantities)
    samplers = (_Sampler(subjects, varied, each, method, check, _quantities(each, quantities)) for each, method in runs)
    curves = [sampler.curve(steps) for sampler in samplers if sampler.ruleset.checks or sampler.quantities]
    name, definitions = varied.subject.name, runs[0][0].definitions
    unfollowed = [
        key for key in element.inputs if key != name and key in definitions and name in all_needs([key], definitions)
    ]
    return Swept(project, varied, curves, sorted(unfollowed))
