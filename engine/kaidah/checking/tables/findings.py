"""What a table's rows came to under one edition, as arrays."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from kaidah.base.frozen import frozen
from kaidah.base.problems import Problem
from kaidah.base.text import Text
from kaidah.checking.findings import GRAVEST_FIRST
from kaidah.editions.model import Status
from kaidah.evaluation.lanes import Array
from kaidah.projects.arrays.columns import distinct
from kaidah.projects.arrays.sources import Arrow

# One number ranks rows as `findings.rank` ranks verdicts: no ratio lies between 1 and the limit of passing.
SCORES = {"fail": np.inf, "incomplete": 1 + 2e-13, "not-covered": 1 + 1e-13}
DETAILING_HANDICAP, NOTHING_APPLIES = 2.0, -np.inf


class Label(NamedTuple):
    """What governs a row. Without a `status`, the check's ratio decides."""

    check: str
    clause: str | None = None
    status: Status | None = None
    message: Text | None = None
    is_detailing: bool = False


NONE_APPLIES = Label(
    "element",
    None,
    "not-covered",
    Text(
        "None of the checks that were run applies: the forces that they take are zero or ignored",
        "Tidak ada pemeriksaan yang dijalankan yang berlaku: gaya yang dipikulnya nol atau diabaikan",
    ),
)


def score_of(ratio: Array, is_detailing: Array | bool) -> Array:
    return (
        np.where(is_detailing & (ratio <= 1), ratio - DETAILING_HANDICAP, ratio)
        if np.asarray(is_detailing).any()
        else ratio
    )


@frozen()
class Findings:
    """`ratios` has only the checks that gave one somewhere. `label` picks each row's entry of `labels`."""

    rows: range | Array
    ratios: dict[str, Array]
    label: Array
    labels: list[Label]
    kept: dict[str, Arrow]
    warnings: tuple[Problem, ...]

    def __len__(self) -> int:
        return len(self.label)

    @property
    def row_numbers(self) -> Array:
        return np.arange(self.rows.start, self.rows.stop) if isinstance(self.rows, range) else self.rows

    def ratio_of(self, check: str) -> Array:
        return self.ratios[check] if check in self.ratios else np.full(len(self), np.nan)

    def _by_label(self, values: Sequence[object], dtype: type) -> Array:
        """One value alone, where every label has the same."""
        table: Array = np.array(values, dtype=dtype)
        return np.asarray(table[0]) if (table == table[0]).all() else table[self.label]

    @cached_property
    def ratio(self) -> Array:
        """The governing check's, or NaN."""
        found = np.broadcast_to(np.nan, len(self))
        for check in dict.fromkeys(each.check for each in self.labels if not each.status):
            governs = self._by_label([each.check == check and not each.status for each in self.labels], bool)
            found = self.ratios[check] if governs.all() else np.where(governs, self.ratios[check], found)
        return found

    @cached_property
    def gravity(self) -> Array:
        """Each row's status, as its place in `GRAVEST_FIRST`."""
        stated = self._by_label([GRAVEST_FIRST.index(each.status or "fail") for each in self.labels], np.int8)
        return np.asarray(stated + (self.ratio <= 1) * np.int8(GRAVEST_FIRST.index("pass")))

    def _scores(self) -> Array:
        stated = [NOTHING_APPLIES if each == NONE_APPLIES else SCORES[each.status or "fail"] for each in self.labels]
        by_ratio = score_of(self.ratio, self._by_label([each.is_detailing for each in self.labels], bool))
        return np.where(np.isnan(self.ratio), self._by_label(stated, float), by_ratio)

    def governing(self, by: str) -> "Findings":
        """Each member's gravest row, the first of equals; members come in the order of their first rows."""
        member, members = distinct(by, self.kept[by])
        scores, highest, chosen = self._scores(), np.full(len(members), -np.inf), np.full(len(members), len(self))
        np.maximum.at(highest, member, scores)
        rivals = np.flatnonzero(scores == highest[member])
        np.minimum.at(chosen, member[rivals], rivals)
        rows = chosen + self.rows.start if isinstance(self.rows, range) else self.rows[chosen]
        ratios = {check: ratio[chosen] for check, ratio in self.ratios.items()}
        kept = {name: column.take(chosen) for name, column in self.kept.items()}
        return Findings(rows, ratios, self.label[chosen], self.labels, kept, self.warnings)


def joined(parts: Sequence[Findings], by: str | None) -> Findings:
    """Consecutive pieces of one table as one. The result does not depend on where the table was cut."""
    if len(parts) == 1:
        return parts[0]
    places = {label: place for place, label in enumerate(dict.fromkeys(each for p in parts for each in p.labels))}
    checks = dict.fromkeys(check for part in parts for check in part.ratios)
    whole = Findings(
        np.concatenate([part.row_numbers for part in parts]),
        {check: np.concatenate([part.ratio_of(check) for part in parts]) for check in checks},
        np.concatenate([np.array([places[each] for each in part.labels], np.int32)[part.label] for part in parts]),
        list(places),
        {name: pa.chunked_array([c for part in parts for c in part.kept[name].chunks]) for name in parts[0].kept},
        tuple(dict.fromkeys(warning for part in parts for warning in part.warnings)),
    )
    return whole.governing(by) if by else whole
