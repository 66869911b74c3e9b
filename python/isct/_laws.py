"""Many curves beside their exact laws, and the locality of percolation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from . import _checks, _core, _plots
from ._checks import Complexes, Point, Reals

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Show = Literal["curves", "left", "density", "obstacle"]


@dataclass(frozen=True, eq=False)
class EnsembleMap:
    """How often the curves did something at each of an ensemble's points, beside the exact law."""

    measured: Reals
    exact: Reals
    """It is NaN unless 0 < kappa < 8."""
    typical_gap: float | None
    """The root mean square of the differences, away from the boundary."""
    largest_gap: float | None
    gap_by_chance: float | None
    """The typical gap that so many exact curves would leave."""
    fitted_constant: float | None
    """For the density: the one factor of its law that is not known, and so is fitted."""
    caveat: str
    """Why the two should differ by more than chance, or why there is no law. It may be empty."""


@dataclass(frozen=True, eq=False)
class Avoidance:
    """How many of an ensemble's curves avoid an obstacle on the boundary."""

    probability: float
    low: float
    high: float
    """With `low`, the 95 % interval of the probability."""
    exact: float | None
    """It is known at kappa = 8/3 only."""
    hits: list[bool]
    """For each curve, whether it hits the obstacle."""
    outline: Complexes


@dataclass(frozen=True, eq=False, repr=False)
class Ensemble:
    """Independent SLE curves between two points of a bounded domain."""

    x: Reals
    y: Reals
    """With `x`, the points of a square grid that lie in the domain."""
    left: EnsembleMap
    """The curves that passed to the left of each point, beside Schramm's formula."""
    density: EnsembleMap
    """Those that came within `epsilon` of it, beside the Green's function."""
    obstacle: Avoidance
    curves: list[Complexes]
    """The first curves, as many as have 200 000 points together."""
    boundary: Complexes
    kappa: float
    samples: int
    tolerance: float
    epsilon: float
    show: Show

    @property
    def measured(self) -> Reals:
        """That of the density if it is shown, and otherwise that of left passage."""
        return self._map.measured

    @property
    def exact(self) -> Reals:
        """The law that goes with `measured`."""
        return self._map.exact

    @property
    def _map(self) -> EnsembleMap:
        return self.density if self.show == "density" else self.left

    def __repr__(self) -> str:
        return f"<isct.Ensemble: {self.samples} curves, kappa={self.kappa:g}, show={self.show!r}>"

    def plot(self, ax: Axes | None = None, **style: Any) -> Axes:
        """Draw what `show` names, and return the axes. The exact law's level lines are dashed."""
        ax = _plots.axes(ax)
        if self.show in ("left", "density"):
            self._plot_map(ax, style)
        else:
            has_obstacle = self.show == "obstacle"
            hits = self.obstacle.hits[: len(self.curves)]
            colours = ["lightgrey" if hit and has_obstacle else "C0" for hit in hits]
            _plots.draw_lines(
                ax, self.curves, **_plots.styled(style, color=colours, alpha=0.15, linewidth=0.5)
            )
            if has_obstacle:
                outline = self.obstacle.outline
                ax.fill(outline.real, outline.imag, color="C1", alpha=0.4, zorder=3)
        _plots.draw_lines(ax, [np.append(self.boundary, self.boundary[0])], colors="grey")
        ax.set_title(rf"$\kappa = {self.kappa:.4g}$, {self.samples} curves")
        return ax

    def _plot_map(self, ax: Axes, style: dict[str, Any]) -> None:
        xs, columns = np.unique(self.x, return_inverse=True)
        ys, rows = np.unique(self.y, return_inverse=True)
        maps = np.full((2, len(ys), len(xs)), np.nan)
        maps[:, rows, columns] = self.measured, self.exact
        levels = np.linspace(0, 1, 11)
        colours = "RdBu_r" if self.show == "left" else "Blues"
        bands = ax.contourf(xs, ys, maps[0], levels, **{"cmap": colours, **style})
        label = "passed left" if self.show == "left" else "came near"
        ax.figure.colorbar(bands, ax=ax, label=label)
        if self._map.typical_gap is not None:
            dashed = {"colors": "black", "linestyles": "dashed", "linewidths": 0.8}
            ax.contour(xs, ys, maps[1], levels[1:-1], **dashed)


def ensemble(
    kappa: float = 6,
    seed: int = 1,
    *,
    samples: int = 1000,
    tolerance: float | None = None,
    domain: str | ArrayLike = "disc",
    start: Point | None = None,
    target: Point | None = None,
    show: Show = "left",
    obstacle: Sequence[float] = (1, 0.5),
) -> Ensemble:
    """Grow many curves and compare them with their exact laws, as `isct ensemble` does.

    Args:
        kappa: From 0 to 64. The laws of the two maps hold between 0 and 8.
        seed: The first curve is the one that `path` gives for this seed with driver="brownian".
        samples: The number of curves.
        tolerance: The longest segment of a curve. The default is 3 % of the domain's radius.
        domain: "disc", "square", "triangle", or the corners of a polygon.
        start, target: Points of its boundary, each a complex number or a pair (x, y).
        show: "curves", "left", "density" or "obstacle". It decides `measured`, `exact` and `plot`.
        obstacle: The pair (x, r/|x|). In the half-plane the obstacle is the half-disc of radius r
            about the point x of the axis.
    """
    if show not in ("curves", "left", "density", "obstacle"):
        raise ValueError(f"show must be 'curves', 'left', 'density' or 'obstacle', not {show!r}")
    place, ratio = _checks.pair("obstacle", obstacle)
    found = _core.ensemble(
        _core.Domain(*_checks.domain("chordal", domain, start, target)),
        _checks.allowed("kappa", kappa),
        _checks.allowed("seed", seed),
        _checks.allowed("samples", samples, "ensemble_samples"),
        _checks.allowed_or_none("tolerance", tolerance),
        _checks.allowed("the obstacle's place", place, "obstacle_place"),
        _checks.allowed("the obstacle's ratio", ratio, "obstacle_ratio"),
    )
    z = found.pop("z")
    found["obstacle"] = Avoidance(**found["obstacle"])
    for name in ("left", "density"):
        found[name] = EnsembleMap(**found[name])
    return Ensemble(z.real, z.imag, **found, kappa=float(kappa), samples=int(samples), show=show)


@dataclass(frozen=True, eq=False, repr=False)
class TwoTargets:
    """The curves of one percolation colouring towards two targets, in lattice spacings."""

    curves: tuple[Complexes, Complexes]
    shared_steps: int
    """How many steps they have in common. The last of these separates the targets."""

    def __repr__(self) -> str:
        return f"<isct.TwoTargets: the same for {self.shared_steps} steps>"

    def plot(self, ax: Axes | None = None, **style: Any) -> Axes:
        """Draw the common part in black and the two others in colour, and return the axes."""
        ax = _plots.axes(ax)
        common = self.curves[0][: self.shared_steps + 1]
        parts = [common, *(z[self.shared_steps :] for z in self.curves)]
        _plots.draw_lines(ax, parts, **_plots.styled(style, color=["black", "C1", "C2"]))
        ax.plot(common[-1].real, common[-1].imag, "ko", fillstyle="none")
        return ax


def two_targets(
    radius: int = 200, seed: int = 1, *, targets: Sequence[float] = (120, 60), p: float = 0.5
) -> TwoTargets:
    """Explore one percolation colouring of a half-disc towards two points of its rim.

    Args:
        radius, seed, p: As for `lattice`.
        targets: The points' angles in degrees from the positive axis, each from 5 to 175.
    """
    first, second, shared = _core.two_targets(
        _checks.allowed("radius", radius),
        _checks.allowed("seed", seed),
        _checks.allowed("p", p),
        [_checks.allowed("a target", a, "target_angle") for a in _checks.pair("targets", targets)],
    )
    return TwoTargets((first, second), shared)
