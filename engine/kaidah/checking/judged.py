"""One check in every row of a frame: whether it applies, its ratio, and why there may be none."""

from dataclasses import field
from functools import cached_property

import numpy as np

from kaidah.base.frozen import frozen
from kaidah.base.text import Text
from kaidah.editions.model import Check
from kaidah.evaluation.faults import Codes, Fault, FaultLog, Value, only
from kaidah.evaluation.frame import Frame
from kaidah.evaluation.lanes import Array, anywhere, both, either

# A member exactly at a limit passes, whichever way the last bit was rounded.
PASS_LIMIT = 1 + 1e-12
_NAN = np.asarray(np.nan)

_NO_CAPACITY = Text("The capacity is zero or less", "Kapasitas nol atau negatif")
_NEGATIVE_DEMAND = Text(
    "The demand is negative: the check does not provide for this sign",
    "Kebutuhan bernilai negatif: pemeriksaan tidak mencakup tanda ini",
)
_NO_RATIO = Text("The ratio is not a finite number", "Rasio bukan bilangan berhingga")


@frozen(eq=False)
class Judged:
    """`applies` includes the rows where that could not be told."""

    applies: Array
    faults: Codes = None
    demand: Array = field(default_factory=lambda: _NAN)
    capacity: Array = field(default_factory=lambda: _NAN)

    @cached_property
    def ratio(self) -> Array:
        return ratio_of(self.demand, self.capacity)


def ratio_of(demand: Array, capacity: Array, out: Array | None = None) -> Array:
    with np.errstate(all="ignore"):
        return np.asarray(np.divide(demand, capacity, out=out))


def _is_regular(demand: Array, capacity: Array) -> bool:
    """Whether every demand is zero or more, every capacity above zero, and they and their ratios are finite."""
    # Read as whole numbers, floats keep their order, and a NaN or a negative one comes above them all.
    greatest = float(np.asarray(demand, dtype=np.float64).view(np.uint64).max().view(np.float64))
    least = float(capacity.min())
    return greatest > 0 and least > 0 and capacity.max() < np.inf and greatest / least < np.inf


def _irregular(demand: Array, capacity: Array, faults: Codes, log: FaultLog) -> Codes:
    ratio = ratio_of(demand, capacity)
    for wrong, fault in (
        (capacity <= 0, Fault("fail", _NO_CAPACITY)),
        (demand < 0, Fault("not-covered", _NEGATIVE_DEMAND)),
        (either(~np.isfinite(ratio), ~np.isfinite(capacity)), Fault("incomplete", _NO_RATIO)),
    ):
        if wrong.any():
            faults = log.merge(faults, log.mark(both(wrong, Value(ratio, faults).sound), fault))
    return faults


def judge(frame: Frame, check: Check) -> Judged:
    log, when = frame.log, frame.value(check.applies.key)
    holds = both(when.data, when.sound)
    if not anywhere(holds):
        return Judged(np.asarray(~when.sound), when.faults)
    demand, capacity = frame.value(check.demand.key), frame.value(check.capacity.key)
    faults = log.merge(demand.faults, capacity.faults)
    if not _is_regular(demand.data, capacity.data):
        faults = _irregular(demand.data, capacity.data, faults, log)
    applies = holds if when.faults is None else either(holds, ~when.sound)
    return Judged(applies, log.merge(when.faults, only(holds, faults)), demand.data, capacity.data)
