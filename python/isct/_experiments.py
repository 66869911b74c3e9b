"""The two experiments of Sato and Katori (2010): the fractal dimension, and Cardy's formula."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

import numpy as np

from . import _checks, _core, _plots
from ._checks import Range, Reals
from ._messages import with_error

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@dataclass(frozen=True, eq=False, repr=False)
class _Measurement:
    kappa: float
    method: str
    samples: int
    estimate: float | None
    """None means that there were too few samples for a fit."""
    standard_error: float | None
    exact: float

    def __repr__(self) -> str:
        return (
            f"<isct.{type(self).__name__}: {with_error(self.estimate, self.standard_error)} "
            f"(exact {self.exact:.4g}), kappa={self.kappa:g}, method={self.method!r}, "
            f"{self.samples} samples>"
        )


@dataclass(frozen=True, eq=False, repr=False)
class Dimension(_Measurement):
    """The measured fractal dimension. Its exact value is 1 + kappa/8, and at most 2."""

    fit_range: Range
    scale: Reals
    """The lengths at which something was counted. A curve's size is about 2."""
    count: Reals
    """The geometric mean of the counts at each scale."""

    def plot(self, ax: Axes | None = None, **style: Any) -> Axes:
        """Draw the counts, with a dashed line of the exact slope, and return the axes."""
        ax = _plots.axes(ax)
        ax.loglog(self.scale, self.count, "o", **_plots.styled(style, label="measured"))
        middle = len(self.scale) // 2
        exact = self.count[middle] * (self.scale / self.scale[middle]) ** -self.exact
        ax.loglog(self.scale, exact, "--", color="grey", label=f"exact slope, {self.exact:.4g}")
        title = "$d$ = " + with_error(self.estimate, self.standard_error)
        ax.set(xlabel="scale", ylabel="count", title=title)
        ax.legend()
        return ax


def dimension(
    kappa: float = 6,
    method: Literal["boxes", "refinement", "flow"] = "boxes",
    *,
    samples: int | None = None,
    seed: int = 1,
    steps: int | Sequence[int] | None = None,
    finest: int | None = None,
    fit: tuple[int, int] | None = None,
) -> Dimension:
    """Measure the fractal dimension of the curves, as the command `isct dimension` does.

    Args:
        method: "boxes" is the paper's box counting, which is too low at a large kappa. "refinement"
            counts the steps that resolve a curve evenly. "flow" is the most accurate, and measures
            the chance that the curve comes near a point.
        samples: The defaults are 20, 128 and 2 000 000 for the three methods.
        steps: For "boxes", the numbers of steps from which the result is extrapolated.
        finest: For "refinement", the last tolerance is 2 to the minus this. The default is 8.
        fit: (j, k) fits the scales from 2 to the minus j to 2 to the minus k.
    """
    _checks.only_for(
        "method", method, {"steps": (steps, "boxes"), "finest": (finest, "refinement")}
    )
    counts = (
        None if steps is None else sorted({_checks.allowed("steps", n) for n in np.ravel(steps)})
    )
    if counts is not None:
        _checks.allowed("the number of values in steps", len(counts), "step_counts")
    levels = _checks.rising_pair("fit", fit, "box_level")
    found = _core.dimension(
        _checks.allowed("kappa", kappa),
        method,
        _checks.allowed("seed", seed),
        _checks.allowed_or_none("samples", samples),
        counts,
        _checks.allowed_or_none("finest", finest),
        levels
        and (
            _checks.allowed("fit", levels[0], "box_level"),
            _checks.allowed("fit", levels[1], "box_level"),
        ),
    )
    return Dimension(**found)


@dataclass(frozen=True, eq=False, repr=False)
class Cardy(_Measurement):
    """The chance that a curve first hits the axis beyond x before x + epsilon. The estimate is the
    exponent of that chance at small s, whose exact value is (8 - kappa)/kappa."""

    hits: int
    fit_range: Range | None
    s: Reals
    """The values of epsilon/(x + epsilon). The arrays below have the same shape."""
    probability: Reals
    low: Reals
    """With `high`, the 95 % interval of each probability."""
    high: Reals
    exact_probability: Reals

    def plot(self, ax: Axes | None = None, **style: Any) -> Axes:
        """Draw the probabilities, with Cardy's formula dashed, and return the axes."""
        ax = _plots.axes(ax)
        seen = self.probability > 0
        errors = np.abs(np.array([self.low, self.high]) - self.probability)[:, seen]
        ax.errorbar(
            self.s[seen],
            self.probability[seen],
            errors,
            **_plots.styled(style, fmt="o", label="measured"),
        )
        ax.loglog(self.s, self.exact_probability, "--", color="grey", label="Cardy's formula")
        title = r"$\delta$ = " + with_error(self.estimate, self.standard_error)
        ax.set(xlabel="$s$", ylabel="probability", title=title)
        ax.legend()
        return ax


def cardy(
    kappa: float = 6,
    method: Literal["path", "flow"] = "path",
    *,
    samples: int | None = None,
    seed: int = 1,
    x: float | None = None,
    height: float | None = None,
    steps: int | None = None,
    time: float | None = None,
) -> Cardy:
    """Measure where curves hit the axis, for 4 < kappa < 8, as the command `isct cardy` does.

    Args:
        method: "path" is the paper's method, and traces curves. "flow" follows two points of the
            axis instead, and is far more accurate.
        samples: The defaults are 1000 and 200 000 for the two methods.
        x, height: For "path", a hit is the first point right of x and below the height. The
            defaults are the paper's: 0.8 and 0.1 at kappa = 5, 0.8 and 0.2 at 7, else 0.5 and 0.1.
        steps, time: For "path", the steps per unit time (10 000), and each curve's time (1).
    """
    for_paths = {"x": x, "height": height, "steps": steps, "time": time}
    _checks.only_for("method", method, {name: (value, "path") for name, value in for_paths.items()})
    found = _core.cardy(
        _checks.allowed("kappa", kappa),
        method,
        _checks.allowed("seed", seed),
        _checks.allowed_or_none("samples", samples),
        _checks.allowed_or_none("x", x, "cardy_length"),
        _checks.allowed_or_none("height", height, "cardy_length"),
        _checks.allowed("steps", 10_000 if steps is None else steps),
        _checks.allowed("time", 1 if time is None else time),
    )
    return Cardy(**found)
