"""Warnings and errors, and numbers in words."""

from __future__ import annotations

import math
import sys
import warnings
from collections.abc import Callable
from types import FrameType


class DataWarning(UserWarning):
    """A result was computed, but something about the data or the accuracy needs attention."""


def warn(message: str) -> None:
    """Warns at the caller's own line."""
    level = 1
    frame: FrameType | None = sys._getframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, DataWarning, stacklevel=level)


_reporters: list[Callable[[float], object]] = []


def _print_progress(fraction: float) -> None:
    text = f"isct: {100 * fraction:3.0f} %" if fraction < 1 else " " * 12
    print(text, end="\r", file=sys.stderr, flush=True)


def set_progress(report: bool | Callable[[float], object] = True) -> None:
    """Set whether long calls show their progress on standard error. By default they do not.

    A function gets the fraction that is done instead, some twenty times a second, and 1 at the end.
    """
    _reporters[:] = [report] if callable(report) else [_print_progress] if report else []


def advance(fraction: float | None) -> None:
    """The library calls this while it works, and with None when it has finished."""
    for report in _reporters:
        report(1.0 if fraction is None else min(fraction, 0.999))


def with_error(value: float | None, error: float | None) -> str:
    """Such as 6.02 ± 0.11: the error has two digits, and the value as many decimals."""
    if value is None:
        return "none"
    if not error:
        return f"{value:.3g}"
    decimals = min(6, max(0, 1 - math.floor(math.log10(error))))
    return f"{value:.{decimals}f} ± {error:.{decimals}f}"
