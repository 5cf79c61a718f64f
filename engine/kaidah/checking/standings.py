"""What governs one element under each edition and method, what comes next, and what does not apply."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from kaidah.base.frozen import frozen
from kaidah.base.text import Text
from kaidah.checking.findings import Figure, Spot, Verdict, rank
from kaidah.checking.judged import judge
from kaidah.checking.rivals import Rivals
from kaidah.checking.runner import Outcome
from kaidah.checking.subject import Subject
from kaidah.editions.edition import Edition
from kaidah.editions.model import ROW_SETS, SERVICEABILITY, Check, Clause
from kaidah.evaluation.steps import Test
from kaidah.projects.model import Element

NEXT_COMBINATIONS = 3


@frozen(slots=True)
class Contender:
    """A limit state or a combination, with the ratio that it gives."""

    name: str
    title: Text | None
    clause: Clause | None
    equation: str | None
    ratio: float | None
    governs: bool = False


@frozen(slots=True)
class Exclusion:
    """`test` is its own condition, which is false; or that of an earlier case, which is true."""

    name: str
    title: Text
    clause: Clause | None
    test: Test
    is_check: bool


@dataclass
class Standing:
    edition: Edition
    method: str
    verdict: Verdict | None
    others: list[Verdict]
    figures: list[Figure]
    limit_states: list[Contender] = field(default_factory=list)
    combinations: list[Contender] = field(default_factory=list)
    exclusions: list[Exclusion] = field(default_factory=list)


def _highest_first(contender: Contender) -> tuple[bool, float]:
    return not contender.governs, -(np.inf if contender.ratio is None else contender.ratio)


def _next_combinations(subject: Subject, check: Check, verdict: Verdict, spot: Spot) -> list[Contender]:
    rows = subject.rows(spot.row_set)
    judged, found = judge(rows.frame, check), []
    ratios, faults = rows.spread(judged.ratio)[0], judged.faults
    for row in np.flatnonzero(rows.spread(judged.applies)[0]).tolist() if verdict.combination else ():
        if row != spot.row and (label := rows.label(0, row)):
            source = combined.combination if (combined := rows.combined_at(row)) else None
            ratio = None if faults is not None and rows.spread(faults)[0, row] else float(ratios[row])
            clause, equation = (source.clause, source.equation) if source else (None, None)
            found.append(Contender(label, None, clause, equation, ratio))
    found.sort(key=_highest_first)
    if verdict.element.imported:
        # Each combination once, at its worst station.
        worst = {each.name: each for each in reversed(found) if each.name != verdict.combination}
        found = sorted(worst.values(), key=_highest_first)
    return found[:NEXT_COMBINATIONS]


def _look_inside(standing: Standing, subject: Subject, check: Check, verdict: Verdict, spot: Spot) -> None:
    rivals = Rivals(subject, spot, check)
    has_winner = False
    for rival in rivals.competing:
        rule, capacity = rival.rule, rival.capacity
        ratio = verdict.demand / capacity if verdict.demand is not None and capacity and capacity > 0 else None
        governs = not has_winner and ratio is not None and (rule.clause, capacity) == (verdict.clause, verdict.capacity)
        has_winner |= governs
        standing.limit_states.append(Contender(rule.name, rule.title, rule.clause, rival.equation, ratio, governs))
    standing.limit_states.sort(key=_highest_first)
    standing.combinations = _next_combinations(subject, check, verdict, spot)
    for rule, test in rivals.excluded.items():
        standing.exclusions.append(Exclusion(rule.name, rule.title, rule.clause, test, is_check=False))


def _idle_checks(subject: Subject, checks: list[Check], at: Spot | None) -> Iterator[Exclusion]:
    """Their conditions are false in every row; the numbers shown are those of the governing row."""
    for check in checks:
        row_set = SERVICEABILITY if check.is_serviceability else ROW_SETS[subject.batch.method]
        row = at.row if at and at.row_set == row_set else 0
        step = subject.trace(Spot(row_set, row, (check.applies.key,)))[0]
        if step.value is False and step.formula and step.substituted:
            test = Test("case", step.formula, step.substituted, False)
            yield Exclusion(check.name, check.title, check.clause, test, is_check=True)


def standings(outcome: Outcome, element: Element, name: str | None = None) -> Iterator[Standing]:
    """With a `name`, that check or value stands first in place of the gravest."""
    project = outcome.project
    for edition in (each for each in project.editions if each.covers(element.kind.name)):
        for method in project.methods(edition):
            subject, own = outcome.subjects.of(element, edition, method), (element, edition, method)
            checks = subject.batch.ruleset.checks
            ranked = sorted((v for v in outcome.verdicts if (v.element, v.edition, v.method) == own), key=rank)
            verdict = next((each for each in ranked if name in (None, each.check)), None)
            figures = [
                f
                for f in outcome.figures
                if (f.element, f.edition, f.method) == own and name in (None, f.definition.name)
            ]
            standing = Standing(edition, method, verdict, [each for each in ranked if each is not verdict], figures)
            if verdict and verdict.spot and verdict.check in checks:
                _look_inside(standing, subject, checks[verdict.check], verdict, verdict.spot)
            judged = {each.check for each in ranked}
            idle = [check for key, check in checks.items() if key not in judged and name in (None, key)]
            standing.exclusions += _idle_checks(subject, idle, verdict.spot if verdict else None)
            yield standing
