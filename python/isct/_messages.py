"""Warnings and errors, and numbers in words."""

from __future__ import annotations

import math
import sys
import warnings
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


def with_error(value: float | None, error: float | None) -> str:
    """Such as 6.02 ± 0.11: the error has two digits, and the value as many decimals."""
    if value is None:
        return "none"
    if not error:
        return f"{value:.3g}"
    decimals = min(6, max(0, 1 - math.floor(math.log10(error))))
    return f"{value:.{decimals}f} ± {error:.{decimals}f}"
