"""The result of the four tests of SLE."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from . import _plots
from ._checks import Range, Reals
from ._messages import with_error
from ._verdict_charts import Chart, draw_chart

if TYPE_CHECKING:
    from matplotlib.axes import Axes


class _Keyed:
    """Lets attributes be read as keys too, as they are in the JSON."""

    def __getitem__(self, key: str) -> Any:
        return vars(self)[key]


@dataclass(frozen=True, eq=False)
class TestResult(_Keyed):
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
    systematic_error: float = 0
    """The larger of how far kappa moves with the fit range, and the bias on known curves."""
    rough: bool = False
    """Whether the curves are too coarse for this test to be precise."""
    plateau: bool = True
    kappa_range: Range | None = None
    """If there is no plateau, the values that kappa takes as the fit range moves."""
    by_scale: Reals = field(repr=False, default_factory=lambda: np.empty((0, 3)))
    """Kappa against scale, with the columns distance, kappa and standard error."""

    @property
    def error(self) -> float:
        """The total error, which is the one to quote."""
        return math.hypot(self.standard_error or 0, self.systematic_error)

    def _remark(self) -> str:
        return "\n(no plateau)" if not self.plateau else "\n(rough)" if self.rough else ""

    def _in_words(self) -> str:
        if self.kappa_range:
            return "no plateau: kappa from {:.2f} to {:.2f}".format(*self.kappa_range)
        return f"kappa = {with_error(self.kappa, self.error)}" + (" (rough)" if self.rough else "")


@dataclass(frozen=True)
class Headline(_Keyed):
    """The one value of kappa that stands for the curves, with its total error."""

    kappa: float
    error: float


@dataclass(frozen=True, eq=False)
class Control(_Keyed):
    """What the same steps find in Gaussian frames that match a field, and have kappa = 6."""

    agrees: bool
    """If so, the field cannot be told from kappa = 6 at these scales."""
    p_value: float
    tests: dict[str, TestResult | None]
    _charts: dict[str, Any] = field(repr=False, default_factory=dict)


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
    """Kappa by the driver. Quote `headline` instead, which has the total error."""
    standard_error: float | None
    weak: bool
    """Whether "consistent" rests on fewer than three precise tests."""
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
    verdict: str = "too_little_data"
    """That, or "consistent", "weakly_consistent", "not_consistent", "shapes_only" or
    "tied_lines"."""
    p_value: float | None = None
    """The curves are not consistent with SLE if it is below 0.01."""
    headline: Headline | None = None
    """None if no one kappa stands for the curves, or if a field agrees with its control."""
    control: Control | None = None
    fine_tests: int = 0
    """How many tests are precise, and have a plateau."""
    agreement: float | None = None
    """The fraction of kappa within which those are known to agree."""
    methods: str = ""
    """A paragraph for a paper, which says what was done and gives the references."""
    _statement: str = ""
    _charts: dict[str, Any] = field(default_factory=dict)

    def _title(self, separator: str) -> str:
        return separator.join(filter(None, [self._statement, self._summary]))

    def __repr__(self) -> str:
        lines = [f"<isct.Verdict: {self._summary}"]
        for name, test in self.tests.items():
            lines.append(f"  {name:<13} {test._in_words() if test else 'skipped'}")
        if self._statement:
            lines.append(f"  {'in all':<13} {self._statement}")
        return "\n".join(lines + [f"  {reason}" for reason in self.reasons]) + ">"

    def plot(self, ax: Axes | None = None, chart: Chart = "tests", **style: Any) -> Axes:
        """Draw one of the program's charts, and return the axes. `style` goes to matplotlib.

        The default is the four values of kappa, with their total errors.
        """
        return draw_chart(self, _plots.axes(ax), chart, style)


def _tests_from(found: dict[str, Any]) -> dict[str, TestResult | None]:
    tests: dict[str, TestResult | None] = dict.fromkeys(found)
    for name, test in found.items():
        if test is not None:
            for key in ("points", "by_scale"):
                test[key] = np.array(test[key], dtype=np.float64).reshape(-1, 3)
            tests[name] = TestResult(**test)
    return tests


def verdict_from(found: dict[str, Any], exact: float | None = None) -> Verdict:
    found["tests"] = _tests_from(found["tests"])
    if found["headline"]:
        found["headline"] = Headline(**found["headline"])
    if control := found["control"]:
        found["control"] = Control(
            control["agrees"], control["p_value"], _tests_from(control["tests"]), control["_charts"]
        )
    return Verdict(**found, exact=exact)
