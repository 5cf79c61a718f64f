"""Timing a job, and a figure with its target."""

import gc
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

Result = TypeVar("Result")


@dataclass(frozen=True)
class Figure:
    job: str
    value: float
    measure: str
    """What the value is, as in `× hand-written numpy`."""
    at_most: float | None = None
    at_least: float | None = None
    detail: str = ""
    """The timings behind the ratio."""

    @property
    def target(self) -> str:
        bounds = (("at most", self.at_most), ("at least", self.at_least))
        return ", ".join(f"{words} {bound:g}" for words, bound in bounds if bound is not None)

    @property
    def met(self) -> bool:
        return (self.at_most is None or self.value <= self.at_most) and (
            self.at_least is None or self.value >= self.at_least
        )


def best_time(job: Callable[[], Result], repeats: int = 3) -> tuple[float, Result]:
    """The shortest of several runs, in seconds on the clock, and what the job gave."""
    times = []
    for _ in range(repeats):
        gc.collect()
        start = time.perf_counter()
        result = job()
        times.append(time.perf_counter() - start)
    return min(times), result


def best_in_turns(jobs: Sequence[Callable[[], Any]], repeats: int) -> list[tuple[float, Any]]:
    """`best_time` of each. They take turns, so that a busy spell slows all alike."""
    best = [best_time(job, 1) for job in jobs]
    for _ in range(repeats - 1):
        best = [(min(seconds, best_time(job, 1)[0]), result) for job, (seconds, result) in zip(jobs, best, strict=True)]
    return best


def print_table(figures: Iterable[Figure]) -> None:
    """Prints Markdown, each row as soon as its figure is in."""
    print("| job | target | figure | met | timings |\n| --- | --- | --- | --- | --- |", flush=True)
    for figure in figures:
        value = f"{figure.value:,.0f}" if figure.value >= 100 else f"{figure.value:.2f}"
        met = ("yes" if figure.met else "no") if figure.target else ""
        print(f"| {figure.job} | {figure.target} | {value} {figure.measure} | {met} | {figure.detail} |", flush=True)
