"""Runs an edition's checks over each block of a table, and keeps what governs each row."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from kaidah.base.problems import Problems
from kaidah.base.text import Text
from kaidah.checking.batch import WORKED_OUT
from kaidah.checking.judged import PASS_LIMIT, Judged, judge, ratio_of
from kaidah.checking.tables.blocks import Blocks
from kaidah.checking.tables.constraints import open_constraints
from kaidah.checking.tables.findings import NONE_APPLIES, NOTHING_APPLIES, SCORES, Label, score_of
from kaidah.checking.unchecked import NO_CHECK_TAKES
from kaidah.editions.analysis import all_needs
from kaidah.editions.model import ROW_SETS, Check, Clause, Guard, Output
from kaidah.editions.ruleset import Ruleset
from kaidah.evaluation.faults import Codes, Fault, Value, only
from kaidah.evaluation.frame import Frame
from kaidah.evaluation.lanes import NONE, Array, both, everywhere
from kaidah.evaluation.limit_states import limit_states
from kaidah.evaluation.operations import choose
from kaidah.language import tree
from kaidah.projects.arrays.sources import cell_place
from kaidah.projects.arrays.table import Table

_NOT_COMBINED = Text(
    "The rules work out a load {load} from this row's inputs, and a table's forces are not combined with it",
    "Aturan menghitung beban {load} dari masukan baris ini, dan gaya pada tabel tidak dikombinasikan dengannya",
)


class _Rival(NamedTuple):
    """Something that may govern a row: a check, or a fault alone."""

    name: str
    score: Array
    faults: Codes
    clause: Clause | None = None
    check: Check | None = None


@lru_cache(maxsize=1024)
def _has_limit_states(ruleset: Ruleset, check: Check) -> bool:
    definitions = ruleset.definitions
    return any(
        getattr(definitions[key], "is_limit_state", False) for key in all_needs([check.capacity.key], definitions)
    )


class Judge:
    """`only_checks` narrows the run: what they do not take is then left unsaid."""

    def __init__(self, table: Table, ruleset: Ruleset, method: str, only_checks: Sequence[str]) -> None:
        self.table, self.ruleset, self.is_narrowed = table, ruleset, bool(only_checks)
        self.blocks = Blocks(table, ruleset, method)
        self.log = self.blocks.log
        self.checks = [check for name, check in ruleset.checks.items() if name in only_checks or not only_checks]
        self.ratios: dict[str, Array] = {}
        self.label = np.zeros(table.count, dtype=np.int32)
        self.labels: dict[Label, int] = {}

    def run(self, problems: Problems) -> None:
        self._refuse_shadowed(problems)
        constraints = open_constraints(self.blocks)
        for rows, frame in self.blocks:
            constraints = [each for each in constraints if self._holds(frame, rows, *each, problems)]
            if not problems.has_errors:
                self._govern(frame, rows, list(self._rivals(frame, rows)))
        problems.raise_errors()

    def _refuse_shadowed(self, problems: Problems) -> None:
        table = self.table
        elements = [table.shared, *(element for each in table.names.values() for element in each.elements)]
        for name, defined_at in self.ruleset.names.shadowed.items():
            origins = [each.inputs[name].origin for each in elements if name in each.inputs]
            places = [origin.place for origin in origins if origin.source != "catalogue"]
            places += [cell_place(table.numbers[name].header)] if name in table.numbers else []
            if places:
                problems.error(places[0], WORKED_OUT.format(name=name, place=str(defined_at)))

    def _holds(self, frame: Frame, rows: slice, guard: Guard, at: str, problems: Problems) -> bool:
        holds = frame.evaluate(guard.require)
        if not (broken := both(~holds.data, holds.sound)).any():
            return True
        table = self.table
        setters = [each.header for each in table.names.values() if any(at in e.inputs for e in each.elements)]
        header = table.numbers[at].header if at in table.numbers else next(iter(setters), at)
        problems.error(cell_place(header, table.start + rows.start + int(broken.argmax())), guard.otherwise)
        return False

    def _judged(self, frame: Frame, rows: slice, check: Check) -> Judged:
        if not (check.is_serviceability and self.table.reading.row_set == ROW_SETS["lrfd"]):
            return judge(frame, check)
        applies = judge(self.blocks.without_forces(rows, at_rest=True), check).applies
        if not applies.any():
            return Judged(applies)
        return replace(judge(self.blocks.without_forces(rows, at_rest=False), check), applies=applies)

    def _rivals(self, frame: Frame, rows: slice) -> Iterator[_Rival]:
        taken: dict[str, Array] = {}
        forces = self.table.kind.forces
        for check in self.checks:
            judged = self._judged(frame, rows, check)
            if not judged.applies.any():
                if check.name in self.ratios:
                    self.ratios[check.name][rows] = np.nan
            else:
                yield self._check(rows, check, judged)
                for name in () if self.is_narrowed else check.takes:
                    if name in forces and forces[name].is_serviceability == check.is_serviceability:
                        taken[name] = taken[name] | judged.applies if name in taken else judged.applies
        for name, faults, clause in self._other_faults(frame, taken):
            if faults is not None:
                yield _Rival(name, self._with_faults(np.asarray(NOTHING_APPLIES), faults), faults, clause)

    def _check(self, rows: slice, check: Check, judged: Judged) -> _Rival:
        if check.name not in self.ratios:
            self.ratios[check.name] = np.empty(self.table.count)
            self.ratios[check.name][: rows.start] = np.nan
        ratio, faults = self.ratios[check.name][rows, None], only(judged.applies, judged.faults)
        ratio_of(judged.demand, judged.capacity, out=ratio)
        if (at_limit := (ratio > 1) & (ratio <= PASS_LIMIT)).any():
            ratio[at_limit] = 1.0
        score = score_of(ratio, check.name in self.ruleset.edition.vocabulary.detailing_checks)
        if faults is not None or not everywhere(judged.applies):
            counts = np.broadcast_to(both(judged.applies, Value(ratio, faults).sound), ratio.shape)
            score = choose(counts, Value(score), Value(np.asarray(NOTHING_APPLIES))).data
            ratio[:] = choose(counts, Value(ratio), Value(np.asarray(np.nan))).data
        return _Rival(check.name, self._with_faults(score, faults), faults, check.clause, check)

    def _with_faults(self, score: Array, faults: Codes) -> Array:
        if faults is not None:
            for code in np.unique(faults[faults != 0]).tolist():
                score = np.where(faults == code, SCORES[self.log[code].status], score)
        return score

    def _other_faults(self, frame: Frame, taken: dict[str, Array]) -> Iterator[tuple[str, Codes, Clause | None]]:
        """Loads that the rules work out, forces that no check takes, and values that cannot be worked out."""
        for load in self.ruleset.loads:
            acts, fault = frame.value(load.applies.key), Fault("not-covered", _NOT_COMBINED.format(load=load.type))
            yield f"unchecked-load-{load.type}", self.log.mark(acts.data | ~acts.sound, fault), None
        if self.is_narrowed:
            return
        ignored = self.table.shared.ignored
        for force in self.table.kind.answerable:
            if force.name in self.blocks.makers and not {force.name, force.component} & set(ignored):
                if not (left := ~taken.get(force.name, NONE)).any():
                    continue
                value = frame.value(force.name)
                fault = Fault("not-covered", NO_CHECK_TAKES.format(force=force.name))
                untaken = self.log.mark(both(left, both(value.data != 0, value.sound)), fault)
                yield f"unchecked-{force.name}", self.log.merge(only(left, value.faults), untaken), None
        for output in self.ruleset.outputs.values():
            yield output.rule.name, self._value_faults(frame, output), output.rule.clause

    def _value_faults(self, frame: Frame, output: Output) -> Codes:
        when, rule = frame.value(output.applies.key), output.rule
        if not (holds := when.data & when.sound).any():
            return when.faults
        faults = frame.value(rule.key).faults
        if rule.item_of:
            count = frame.value(rule.item_of)
            items = only(np.arange(max(1, int(count.data.max()))).reshape(-1, 1, 1) < count.data, faults)
            faults = self.log.merge(count.faults, *([] if items is None else items))
        return self.log.merge(when.faults, only(holds, faults))

    def _govern(self, frame: Frame, rows: slice, rivals: list[_Rival]) -> None:
        """The highest score governs, and the first of equals."""
        label = self.label[rows, None]
        best = rivals[0].score if rivals else np.asarray(NOTHING_APPLIES)
        for rival in rivals[1:]:
            best = np.maximum(best, rival.score)
        left = np.asarray(best > NOTHING_APPLIES)
        self._mark(label, ~left, NONE_APPLIES)
        for rival in rivals:
            if (wins := left if rival.score is best else both(left, rival.score == best)).any():
                left = both(left, ~wins)
                for lanes, clause in self._clauses(frame, rival, wins):
                    self._label(label, rival, lanes, clause)

    def _clauses(self, frame: Frame, rival: _Rival, lanes: Array) -> Iterator[tuple[Array, Clause | None]]:
        """The clause of the limit state that governs, or else the check's own."""
        if rival.check and _has_limit_states(self.ruleset, rival.check):
            key = rival.check.capacity.key
            for state in limit_states(frame, tree.Name(key, key), lanes):
                yield both(lanes, state.lanes), state.rule.clause
                if not (lanes := both(lanes, ~state.lanes)).any():
                    return
        yield lanes, rival.clause

    def _label(self, label: Array, rival: _Rival, lanes: Array, clause: Clause | None) -> None:
        number = clause.number if clause else None
        if (faults := only(lanes, rival.faults)) is not None:
            lanes = lanes & (faults == 0)
            for code in np.unique(faults[faults != 0]).tolist():
                fault = self.log[code]
                cited = fault.clause.number if fault.clause and rival.clause else number
                self._mark(label, faults == code, Label(rival.name, cited, fault.status, fault.message))
        is_detailing = rival.name in self.ruleset.edition.vocabulary.detailing_checks
        self._mark(label, lanes, Label(rival.name, number, is_detailing=is_detailing))

    def _mark(self, label: Array, lanes: Array, found: Label) -> None:
        if lanes.any() and (place := self.labels.setdefault(found, len(self.labels))):
            np.copyto(label, place, where=lanes)
