"""Works out a clause's charts for one element, in base units."""

from collections import ChainMap
from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from kaidah.base.frozen import frozen
from kaidah.checking.findings import GRAVEST_FIRST
from kaidah.checking.judged import PASS_LIMIT, judge
from kaidah.checking.rows import Rows
from kaidah.checking.subject import Subject
from kaidah.editions.model import ROW_SETS
from kaidah.editions.pictures import ChartRule, SeriesRule, pictures_of
from kaidah.evaluation.context import Context, Item
from kaidah.evaluation.faults import Value
from kaidah.evaluation.frame import Frame
from kaidah.evaluation.lanes import Array
from kaidah.evaluation.row_view import RowView

_CURVE_POINTS = 161


class NoValueError(Exception):
    """A part of a picture has no value. Drawn without it, the picture would mislead."""


@frozen(slots=True)
class Plotted:
    """NaN is a gap in a curve. Points have the status of the chart's checks in their rows."""

    rule: SeriesRule
    x: list[float]
    y: list[float]
    statuses: list[str]


@frozen(slots=True)
class Plot:
    rule: ChartRule
    series: list[Plotted]


def certain(value: Value) -> Array:
    if not value.sound.all():
        raise NoValueError
    return value.data


def _standings(rows: Rows, chart: ChartRule) -> list[tuple[int, float]]:
    """For each row, the gravest status of the chart's checks as its rank, and minus the ratio."""
    standings = [(len(GRAVEST_FIRST), 0.0)] * rows.width
    for name in chart.checks:
        judged = judge(rows.frame, rows.batch.ruleset.checks[name])
        codes = rows.spread(np.asarray(0) if judged.faults is None else judged.faults)[0]
        for row in np.flatnonzero(rows.spread(judged.applies)[0]).tolist():
            ratio = np.inf if codes[row] else float(rows.spread(judged.ratio)[0, row])
            status = rows.frame.log[codes[row]].status if codes[row] else "pass" if ratio <= PASS_LIMIT else "fail"
            standings[row] = min(standings[row], (GRAVEST_FIRST.index(status), -ratio))
    return standings


def _curve(series: SeriesRule, view: Frame) -> Plotted:
    assert series.run
    start, end = (certain(view.evaluate(each)).item() for each in (series.run.start, series.run.end))
    along = np.linspace(start, end, _CURVE_POINTS)[None]
    context = Context(values={series.run.name: Value(along)})
    x, y = (view.evaluate(each, context) for each in (series.x, series.y))
    drawn = np.broadcast_to(x.sound & y.sound, along.shape)
    if not drawn.any():
        raise NoValueError
    return Plotted(series, np.where(drawn, x.data, np.nan)[0].tolist(), np.where(drawn, y.data, np.nan)[0].tolist(), [])


def _bars(series: SeriesRule, view: Frame) -> Plotted:
    assert series.each
    count = int(certain(view.value(series.each.list_key)).item())
    items = [Context(items={series.each.variable: Item(0, index)}) for index in range(count)]
    x, y = ([certain(view.evaluate(each, item)).item() for item in items] for each in (series.x, series.y))
    return Plotted(series, x, y, [])


def _holding(rows: Rows, test: Value, among: list[int]) -> list[int]:
    if not rows.spread(test.sound)[0, among].all():
        raise NoValueError
    return [row for row in among if rows.spread(test.data)[0, row]]


def _plot(chart: ChartRule, rows: Rows, frame: Frame) -> Iterator[Plotted]:
    shown = _holding(rows, frame.evaluate(chart.when), list(range(rows.width)))
    if not shown:
        return
    standings = _standings(rows, chart)
    governing = min(shown, key=standings.__getitem__)
    view = RowView(frame, np.array([governing]))
    for series in chart.series:
        own = _holding(rows, frame.evaluate(series.when), shown if series.is_every_row else [governing])
        if own and (series.run or series.each):
            yield _curve(series, view) if series.run else _bars(series, view)
        elif own:
            x, y = frame.evaluate(series.x), frame.evaluate(series.y)
            if not rows.spread(x.sound & y.sound)[0, own].all():
                raise NoValueError
            statuses = [(*GRAVEST_FIRST, "")[standings[row][0]] for row in own]
            yield Plotted(series, rows.spread(x.data)[0, own].tolist(), rows.spread(y.data)[0, own].tolist(), statuses)


def plots(subject: Subject) -> Iterator[Plot]:
    """The charts that apply and can be worked out."""
    batch, rows = subject.batch, subject.rows(ROW_SETS[subject.batch.method])
    pictures = pictures_of(batch.ruleset)
    definitions = ChainMap(batch.definitions, pictures.definitions)
    frame = Frame(definitions, rows.frame.columns, batch.frame.gravity, batch.frame.log)
    for chart in pictures.charts:
        with suppress(NoValueError):
            if series := [each for each in _plot(chart, rows, frame) if each.x]:
                yield Plot(chart, series)
