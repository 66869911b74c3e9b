"""The result of the four tests of SLE."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from . import _plots
from ._checks import Range, Reals
from ._messages import with_error

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@dataclass(frozen=True, eq=False)
class TestResult:
    """The value of kappa that one test finds. `result["kappa"]` works too, as in the JSON."""

    __test__ = False  # pytest would otherwise take the class for one of its own

    kappa: float
    standard_error: float | None
    fit_range: Range
    """In times for the driver, in degrees for left passage, and otherwise in distances."""
    points: Reals = field(repr=False)
    """The test's chart, with shape (M, 3). The columns are x, y and the standard error of y. The
    pairs (x, y) are (lag, kappa), (distance, dimension), (distance, variance of the winding angle)
    and (angle, probability)."""

    def __getitem__(self, key: str) -> Any:
        return vars(self)[key]


@dataclass(frozen=True, eq=False, repr=False)
class Verdict:
    """Whether curves are consistent with SLE. The names are those of `isct estimate`'s JSON."""

    consistent: bool | None
    """None means that the data do not allow a verdict."""
    reasons: list[str]
    """Sentences that explain the verdict, and why any test was skipped."""
    tests: dict[str, TestResult | None]
    """The tests "driver", "dimension", "winding" and "left_passage". None means skipped."""
    estimate: float | None
    """Kappa by the driver. It describes the curves only if they are consistent with SLE."""
    standard_error: float | None
    weak: bool
    """Whether "consistent" rests on the driver alone."""
    curves: int
    """How many curves the driver's test has used."""
    exact: float | None
    """The known kappa of the control, of a critical lattice model or of the free field."""
    kurtosis: float | None
    kurtosis_error: float | None
    drift: float | None
    drift_error: float | None
    elongation: float | None
    """For a field, how many times longer its lines are in one direction than across it."""
    elongation_error: float | None
    _summary: str = ""

    def __repr__(self) -> str:
        lines = [f"<isct.Verdict: {self._summary}"]
        for name, test in self.tests.items():
            found = f"kappa = {with_error(test.kappa, test.standard_error)}" if test else "skipped"
            lines.append(f"  {name:<13} {found}")
        return "\n".join(lines + [f"  {reason}" for reason in self.reasons]) + ">"

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw the four values of kappa with one standard error each, and return the axes.

        The bars leave out the bias of a lattice, for which the verdict makes an allowance.
        """
        ax = _plots.axes(ax)
        names = []
        for place, (name, test) in enumerate(self.tests.items()):
            names.append(name.replace("_", "\n") + ("" if test else "\n(skipped)"))
            if test:
                ax.errorbar(place, test.kappa, test.standard_error, fmt="oC0", capsize=3)
        if self.exact is not None:
            ax.axhline(self.exact, color="grey", linestyle="--", label="exact")
            ax.legend()
        ax.set_xticks(range(len(names)), names)
        ax.set(xlim=(-0.5, len(names) - 0.5), ylabel=r"$\kappa$", title=self._summary)
        return ax


def verdict_from(found: dict[str, Any], exact: float | None = None) -> Verdict:
    for name, test in found["tests"].items():
        if test is not None:
            test["points"] = np.array(test["points"], dtype=np.float64).reshape(-1, 3)
            found["tests"][name] = TestResult(**test)
    return Verdict(**found, exact=exact)
