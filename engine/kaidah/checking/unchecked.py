"""Finds the forces and loads that nothing checked."""

from collections.abc import Iterator, Mapping

import numpy as np

from kaidah.base.text import Text
from kaidah.checking.findings import Spot, Verdict
from kaidah.checking.rows import Rows
from kaidah.editions.model import SERVICEABILITY
from kaidah.editions.ruleset import Ruleset
from kaidah.editions.vocabulary import Force
from kaidah.evaluation.lanes import NONE, Array, both, everywhere
from kaidah.projects.model import Element

_UNCHECKED = Text("Unchecked: {what}", "Tidak diperiksa: {what}")
NO_CHECK_TAKES = Text(
    "No check of this edition takes {force}; list it under `ignore` if it may be left out",
    "Tidak ada pemeriksaan edisi ini yang memikul {force}; cantumkan di `ignore` bila boleh diabaikan",
)
_NO_COMBINATION_TAKES = Text(
    "No combination of this edition takes the {force} of load {load}",
    "Tidak ada kombinasi edisi ini yang memuat {force} dari beban {load}",
)


def _answers_for(rows: Rows, force: Force) -> bool:
    return force.is_serviceability == (rows.row_set == SERVICEABILITY)


def _is_ignored(element: Element, force: Force) -> bool:
    return force.name in element.ignored or force.component in element.ignored


def _result_name(force: Force, load_type: str = "") -> str:
    if not load_type:
        return f"unchecked-{force.name}"
    return f"unchecked-load-{load_type}{f'-{force.name}' if force.is_serviceability else ''}"


def unchecked_names(ruleset: Ruleset) -> set[str]:
    """Every name that such a result can have."""
    load_types = ["", *ruleset.edition.vocabulary.load_types]
    return {_result_name(force, load_type) for force in ruleset.kind.answerable for load_type in load_types}


def unchecked_forces(rows: Rows, taken: Mapping[str, Array]) -> Iterator[Verdict]:
    """`taken` holds, for each force, the rows in which an applicable check answers for it."""
    batch = rows.batch
    for force in batch.elements[0].kind.answerable:
        if not _answers_for(rows, force):
            continue
        if everywhere(answered := taken.get(force.name, NONE)):
            continue
        value = rows.frame.value(force.name)
        if value.faults is None and not both(value.data != 0, ~answered).any():
            continue
        size = np.where(value.sound, np.abs(value.data), np.inf)
        left = rows.spread(np.where(answered, 0.0, size))
        for index in np.flatnonzero(left.any(axis=1)).tolist():
            element, row = batch.elements[index], int(left[index].argmax())
            if _is_ignored(element, force):
                continue
            code = 0 if value.faults is None else rows.spread(value.faults)[index, row]
            fault = rows.frame.log[code] if code else None
            yield Verdict(
                element=element,
                edition=batch.ruleset.edition,
                method=batch.method,
                check=_result_name(force),
                title=_UNCHECKED.format(what=force.title),
                status=fault.status if fault else "not-covered",
                message=fault.message if fault else NO_CHECK_TAKES.format(force=force.name),
                demand=None if fault else float(left[index, row]),
                unit=force.type.base_unit,
                shown_unit=force.unit,
                combination=rows.label(index, row),
                station=rows.station(index, row),
                spot=Spot(rows.row_set, row, (force.name,)),
            )


def unchecked_loads(rows: Rows) -> Iterator[Verdict]:
    batch = rows.batch
    combined = {case for row in rows.combined for _, cases in row.terms for case in cases}
    reported = set()
    for case in batch.load_cases:
        for force, name in case.forces if case not in combined else ():
            value = batch.frame.evaluate(name)
            acts = ((np.abs(value.data) >= force.noise) | ~value.sound) & _answers_for(rows, force)
            for index in np.flatnonzero(batch.per_element(acts)).tolist():
                element = batch.elements[index]
                if (index, case.type) not in reported and not _is_ignored(element, force):
                    reported.add((index, case.type))
                    check = _result_name(force, case.type)
                    message = _NO_COMBINATION_TAKES.format(force=force.name, load=case.type)
                    title = _UNCHECKED.format(what=case.type)
                    yield Verdict(element, batch.ruleset.edition, batch.method, check, title, "not-covered", message)
