"""A bracketed root finder over arrays: Chandrupatla's mix of bisection and inverse quadratic interpolation."""

from collections.abc import Callable

import numpy as np

from kaidah.evaluation.lanes import Array

_MAX_STEPS = 120
_BRACKET_TOLERANCE = 1e-14
_NEARBY = 1e-6
_GREATEST_JUMP = 1e-2


def find_roots(residual: Callable[[Array], Array], low: Array, high: Array) -> tuple[Array, Array]:
    """Each lane's root, and whether it is one. A lane's steps depend on that lane alone.

    There is no root where the ends have one sign, or where the sign changes at a jump or a pole.
    """
    at_low, at_high = residual(low), residual(high)
    a, b, fa, fb = np.broadcast_arrays(low, high, at_low, at_high)
    with np.errstate(all="ignore"):
        bracketed = np.sign(fa) * np.sign(fb) <= 0
        active = bracketed & (fa != 0) & (fb != 0)
        floor = np.abs(b - a) * _BRACKET_TOLERANCE * 1e-3
    step = np.full(a.shape, 0.5)
    for _ in range(_MAX_STEPS):
        if not active.any():
            break
        with np.errstate(all="ignore"):
            x = np.where(active, a + step * (b - a), a)
        fx = np.where(active, residual(x), fa)
        with np.errstate(all="ignore"):
            keeps_b = (np.sign(fx) == np.sign(fa)) | ~active
            c, fc = np.where(keeps_b, a, b), np.where(keeps_b, fa, fb)
            b, fb = np.where(keeps_b, b, a), np.where(keeps_b, fb, fa)
            a, fa = x, fx
            least = (_BRACKET_TOLERANCE * np.abs(a) + floor) / np.abs(b - a)
            active = active & (least < 0.5) & (np.abs(fa) > 0)
            xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
            curve = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
            is_smooth = (phi**2 < xi) & ((1 - phi) ** 2 < 1 - xi)
            step = np.clip(np.where(is_smooth, curve, 0.5), least, 1 - least)
    roots = np.where(np.abs(fa) <= np.abs(fb), a, b)
    is_exact = bracketed & ((fa == 0) | (fb == 0))
    doubtful = bracketed & ~is_exact & ~np.isnan(fa)
    if not doubtful.any():
        return roots, is_exact
    # At a root the step across the last bracket is tiny beside the change nearby. The ends of the range
    # are no measure of that: one of them may lie close to a pole.
    with np.errstate(all="ignore"):
        reach = _NEARBY * (np.abs(a) + floor / _BRACKET_TOLERANCE)
        ends = np.minimum(low, high), np.maximum(low, high)
        probes = [np.where(doubtful, np.clip(a + side * reach, *ends), a) for side in (-1, 1)]
    before, after = map(residual, probes)
    with np.errstate(all="ignore"):
        return roots, is_exact | doubtful & (np.abs(fa - fb) <= _GREATEST_JUMP * np.abs(after - before))
