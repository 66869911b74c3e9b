"""The charts of a verdict, under the names that the program's --chart has."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Literal, get_args

import numpy as np

from . import _core
from ._checks import Reals
from ._plots import styled

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from ._verdict import Control, Verdict

Chart = Literal[
    "tests",
    "scales",
    "variance",
    "lags",
    "dimension",
    "winding",
    "left-passage",
    "distribution",
    "correlation",
    "drivers",
]

_AXES: dict[str, dict[str, str]] = {
    "tests": {"ylabel": r"$\kappa$"},
    "scales": {"xlabel": "distance", "ylabel": r"$\kappa$", "xscale": "log"},
    "variance": {"xlabel": "time $t$", "ylabel": "mean of $U^2$"},
    "lags": {"xlabel": r"lag $\Delta t$", "ylabel": r"$\Delta U^2/\Delta t$", "xscale": "log"},
    "dimension": {"xlabel": "distance", "ylabel": "local dimension", "xscale": "log"},
    "winding": {"xlabel": "distance", "ylabel": "variance of the angle", "xscale": "log"},
    "left-passage": {"xlabel": "angle in degrees", "ylabel": "chance of passing left"},
    "distribution": {
        "xlabel": r"$\Delta U/\sqrt{\kappa\Delta t}$",
        "ylabel": "density",
        "yscale": "log",
    },
    "correlation": {"xlabel": r"lag $\Delta t$", "ylabel": "correlation", "xscale": "log"},
    "drivers": {"xlabel": "time $t$", "ylabel": "$U(t) - U(0)$"},
}
_TEST_OF = {
    "lags": "driver",
    "dimension": "dimension",
    "winding": "winding",
    "left-passage": "left_passage",
}


def _rows(side: Verdict | Control, chart: str, shift: float) -> Reals:
    """The columns are x, y and the error of y."""
    rows: Any
    if chart == "tests":
        tests = enumerate(side.tests.values())
        rows = [(place + shift, test.kappa, test.error) for place, test in tests if test]
    elif chart in _TEST_OF:
        test = side.tests[_TEST_OF[chart]]
        rows = test.points if test else []
    else:
        rows = side._charts.get(chart, [])
    table: Reals = np.array(rows, dtype=np.float64).reshape(-1, 3)
    return table


def _draw_side(
    ax: Axes, side: Verdict | Control, chart: str, shift: float, style: dict[str, Any]
) -> None:
    if chart == "scales":
        for place, (name, test) in enumerate(side.tests.items()):
            if test:
                label = None if shift else name.replace("_", " ")
                ax.errorbar(*test.by_scale.T, **{**style, "color": f"C{place}", "label": label})
        return
    x, y, error = _rows(side, chart, shift).T
    if chart == "drivers":
        ax.plot(
            x,
            y,
            **styled(
                {k: v for k, v in style.items() if k not in ("fmt", "mfc", "capsize")},
                linewidth=0.6,
            ),
        )
    else:
        ax.errorbar(x, y, error, **style)


def _law(verdict: Verdict, chart: str, x: Reals) -> Any:
    """What SLE gives, where that is a simple formula. It takes the exact kappa, or the driver's."""
    kappa = verdict.estimate if verdict.exact is None else verdict.exact
    if chart == "distribution":
        return np.exp(-(x**2) / 2) / np.sqrt(2 * np.pi)
    if chart == "correlation":
        return 0 * x
    if kappa is None:
        return None
    if chart == "left-passage":
        angles = np.radians(np.clip(x, 0, 180))
        return [_core.left_passage(kappa, angle) for angle in angles] if 0 < kappa < 8 else None
    if chart == "winding" and (test := verdict.tests["winding"]):
        # The law has a free constant, so it goes through the middle one of the points.
        distance, variance, _ = test.points[len(test.points) // 2]
        return variance + kappa / 2 * np.log(x / distance)
    if chart in ("tests", "scales", "lags"):
        return None if verdict.exact is None else kappa + 0 * x
    return {"variance": kappa * x, "dimension": min(2, 1 + kappa / 8) + 0 * x}.get(chart)


def draw_chart(verdict: Verdict, ax: Axes, chart: Chart, style: dict[str, Any]) -> Axes:
    if chart not in _AXES:
        raise ValueError(f"chart must be one of {get_args(Chart)}, not {chart!r}")
    label = "data" if verdict.control else None
    _draw_side(ax, verdict, chart, 0, styled(style, fmt="o", color="C0", capsize=3, label=label))
    if verdict.control:
        twin = {"fmt": "s", "color": "C1", "mfc": "none", "label": r"control, $\kappa$ = 6"}
        _draw_side(ax, verdict.control, chart, -0.2, twin)
    ax.set(title=verdict._title("\n"), **_AXES[chart])
    if chart == "tests":
        names = [
            name.replace("_", "\n") + (test._remark() if test else "\n(skipped)")
            for name, test in verdict.tests.items()
        ]
        ax.set_xticks(range(len(names)), names)
        ax.set_xlim(-0.5, len(names) - 0.5)
    if ax.get_xscale() == "log":
        ax.set_xscale("log", base=2)
    left, right = ax.get_xlim()
    x = np.linspace(left, right, 200)
    if (law := _law(verdict, chart, x)) is not None:
        ax.plot(x, law, "--", color="grey", label="exact" if verdict.exact else "SLE", scalex=False)
    if ax.get_legend_handles_labels()[0]:
        ax.legend()
    return ax
