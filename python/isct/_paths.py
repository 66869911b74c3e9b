"""From a driver to its curve."""

from __future__ import annotations

import inspect
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _checks, _core, _messages, _plots
from ._checks import Complexes, Point, Reals

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Geometry = Literal["chordal", "radial", "dipolar", "whole-plane"]
DriverName = Literal["walk", "brownian", "rho", "fractional", "levy", "dyson", "formula"]
_BRANCHING = ("levy", "dyson")


@dataclass(frozen=True, eq=False)
class Followed:
    """A point under the map g_t. Each array has a value for each of the path's times."""

    point: complex
    image: Complexes
    """g_t(z) - U_t. For a point of the axis it is sqrt(kappa) times a Bessel process."""
    left: Reals | None
    """The chance that SLE will pass to the left of the point, given the curve so far. This is a
    martingale. It is None on the axis, for other drivers, and unless 0 < kappa < 8."""
    swallowed: float | None
    """The time at which the hull covers the point, if it does."""


@dataclass(frozen=True, eq=False)
class OuterBoundary:
    """The part of a curve that can be reached from far away."""

    z: Complexes
    """Its points, from left to right."""
    resolution: float
    """Narrower gaps count as closed. It is twice the curve's longest segment."""
    dimension: float | None
    """It is None if the boundary is too short for its resolution, and for SLE up to kappa = 4."""
    standard_error: float | None
    exact: float | None
    """For SLE above kappa = 4 it is 1 + 2/kappa, and otherwise the curve's own dimension."""


@dataclass(frozen=True, eq=False, repr=False)
class Path:
    """A driver with its curve. Each array has shape (N + 1,) for N steps."""

    t: Reals
    """The capacity time: 0, and then its value after each step."""
    u: Reals
    """The driver at those times."""
    z: Complexes
    """The curve's tip at those times."""
    force_point: Reals | None
    """For SLE(kappa, rho), the image of the force point at those times."""
    branch_starts: list[int]
    """The indices of the points at which a Lévy driver's jump starts a new branch, or at which the
    next of several curves starts."""
    kappa: float
    _domain: tuple[Any, ...]
    curve: NDArray[np.int64] | None = None
    """For several curves, the one that each point belongs to, counted from 1 at the left. The
    arrays then hold one curve after another, each with its own driver."""
    followed: tuple[Followed, ...] = ()
    """The points that `path` was told to follow."""
    _driver: str = "walk"
    dt: Reals | None = None
    du: Reals | None = None
    """The driver's N steps. Those of a Brownian curve can be too short for the digits of `t`, so
    give these to `trace` with `increments=True`. They are None for several curves."""

    def __repr__(self) -> str:
        return (
            f"<isct.Path: {self._domain[0]}, kappa={self.kappa:g}, "
            f"{np.count_nonzero(self.t)} steps until t={self.t.max():.4g}>"
        )

    def outer_boundary(self) -> OuterBoundary:
        """Find the outer boundary of the hull, and measure its dimension."""
        if not _core.Domain(*self._domain).is_plain or self._driver in _BRANCHING:
            raise ValueError("an outer boundary is found for one curve in the plain half-plane")
        is_sle = self._driver in ("walk", "brownian")
        return OuterBoundary(**_core.outer_boundary(self.z, self.kappa if is_sle else None))

    def plot(self, ax: Axes | None = None, **style: Any) -> Axes:
        """Draw the curve in its domain, coloured from start to end, and return the axes."""
        ax = _plots.axes(ax)
        _plots.draw_growth(
            ax, self.z, self.branch_starts, None if self.curve is None else self.t, **style
        )
        margin = 0.05 * np.abs(self.z - self.z[0]).max() * (1 + 1j)
        low = complex(self.z.real.min(), self.z.imag.min()) - margin
        high = complex(self.z.real.max(), self.z.imag.max()) + margin
        geometry, kind = self._domain[:2]
        edge = _core.Domain(*self._domain).boundary(low, high)
        edge = np.append(edge, edge[:1])
        ax.plot(edge.real, edge.imag, color="grey", linewidth=1)
        if kind in ("half-plane", "strip") or (kind is None and geometry != "radial"):
            ax.set(xlim=(low.real, high.real), ylim=(low.imag, high.imag))
        ax.set_title(rf"$\kappa = {self.kappa:.4g}$")
        return ax


def path(
    kappa: float = 6,
    steps: int | None = None,
    seed: int = 1,
    *,
    time: float | None = None,
    geometry: Geometry = "chordal",
    domain: str | ArrayLike | None = None,
    start: Point | None = None,
    target: Point | None = None,
    driver: DriverName = "walk",
    tolerance: float | None = None,
    rho: float | None = None,
    force_point: float | None = None,
    hurst: float | None = None,
    alpha: float | None = None,
    formula: str | None = None,
    curves: int | None = None,
    follow: Point | ArrayLike | None = None,
) -> Path:
    """Trace one random curve, as the command `isct path` does.

    Args:
        kappa: The driver's variance per unit time, from 0 to 64.
        steps: The number of steps per unit time. The default is 50 000.
        seed: A given seed always produces the same curve.
        time: The capacity time at which the curve ends. The default is 1, or 8 in the whole plane.
            Without it, a Brownian curve in a bounded domain runs on to its target.
        geometry: A chordal curve is bound for a point of the boundary, a radial one for a point
            inside, and a dipolar one for an arc. A whole-plane curve runs from 0 to infinity.
        domain: "half-plane", "disc", "strip", "square", "triangle", or the corners of a polygon.
            The geometries' own are the upper half-plane, the unit disc and 0 < y < pi.
        start, target: Points of that domain, each a complex number or a pair (x, y).
        driver: "walk" tosses coins. "brownian" halves steps until the curve is evenly resolved.
            "rho" is SLE(kappa, rho). "fractional" is fractional Brownian motion, and "levy" adds
            jumps to Brownian motion. "dyson" grows several curves, which share the steps and
            the time.
        tolerance: For "brownian", the longest segment of the curve. The default is 0.01.
        rho, force_point: For "rho", the force's strength (2) and its place on the axis (0).
        hurst: For "fractional", the Hurst exponent (0.7).
        alpha: For "levy", the index of the stable process (1.5).
        formula: For "formula", U as a formula in t and kappa, such as "sqrt(kappa*t)".
        curves: For "dyson", the number of curves, from 2 to 64 (4).
        follow: Points of the plain half-plane or of its axis, to follow under the map g_t: a
            complex number, a list of those, or a list of pairs (x, y).
    """
    return _traced(1, locals())[0]


def paths(
    kappa: float = 6, steps: int | None = None, seed: int = 1, *, samples: int = 100, **options: Any
) -> list[Path]:
    """Trace many curves at once, on all threads. Each is what `path` gives for its seed.

    Args:
        samples: The number of curves. Their seeds are `seed`, `seed + 1` and so on.
        kappa, steps, options: As for `path`.
    """
    given = inspect.signature(path).bind(kappa, steps, seed, **options)
    given.apply_defaults()
    return _traced(_checks.allowed("samples", samples), given.arguments)


_OWNERS = {
    "tolerance": "brownian",
    "rho": "rho",
    "force_point": "rho",
    "hurst": "fractional",
    "alpha": "levy",
    "formula": "formula",
    "curves": "dyson",
}


def _traced(samples: int, given: dict[str, Any]) -> list[Path]:
    """`given` has all the arguments of `path`."""
    driver, geometry = given["driver"], given["geometry"]
    _checks.only_for("driver", driver, {name: (given[name], by) for name, by in _OWNERS.items()})
    if driver == "brownian" and given["steps"] is not None:
        raise ValueError("steps has no effect with driver='brownian'; give a tolerance instead")

    def number(name: str, usual: float) -> Any:
        return _checks.allowed(name, usual if given[name] is None else given[name])

    points = _checks.followed(given["follow"])
    if points and driver in _BRANCHING:
        raise ValueError(f"follow needs one curve, which driver={driver!r} does not give")
    arguments = _checks.domain(geometry, given["domain"], given["start"], given["target"])
    place = _core.Domain(*arguments)
    kappa = _checks.allowed("kappa", given["kappa"])
    request = _core.PathRequest(
        place,
        kappa,
        _checks.allowed("seed", given["seed"]),
        number("steps", 50_000),
        number("time", place.usual_time if geometry == "whole-plane" else 1),
        points,
        samples,
    )
    match driver:
        case "walk":
            found = request.walk()
        case "brownian":
            usual_tolerance = np.clip(0.01 * place.unit, *_core.ALLOWED["tolerance"])
            found = request.brownian(number("tolerance", usual_tolerance), given["time"] is None)
        case "rho":
            found = request.forced(number("rho", 2), number("force_point", 0))
        case "fractional":
            found = request.fractional(number("hurst", 0.7))
        case "levy":
            found = request.levy(number("alpha", 1.5))
        case "dyson":
            found = request.dyson(number("curves", 4))
        case "formula":
            found = request.formula(given["formula"] or "")
        case _:
            raise ValueError(
                "driver must be 'walk', 'brownian', 'rho', 'fractional', 'levy', 'dyson' or "
                f"'formula', not {driver!r}"
            )
    if driver == "walk" and geometry == "chordal" and place.is_bounded and given["time"] is None:
        _messages.warn(
            "a walk ends at the time 1, short of its target; driver='brownian' runs on to the "
            "target, and giving a time silences this warning"
        )
    for each in found:
        flows = zip(points, each["followed"], strict=True)
        each["followed"] = tuple(Followed(point, *values) for point, values in flows)
    return [Path(**each, kappa=kappa, _domain=arguments, _driver=driver) for each in found]


def _trace_with_lost_steps(place: _core.Domain, t: Reals, u: Reals) -> Complexes:
    """A curve's steps inside a narrow fjord can be shorter than the rounding of t. They are merged
    with the step before, and their points repeat its point."""
    is_lost = np.diff(t) == 0
    # A Brownian driver moves about √(κ dt) in a step, so a far larger move is a true jump.
    jumps = is_lost & (np.diff(u) ** 2 > 1e6 * np.spacing(np.abs(t[1:])))
    if jumps.any() or is_lost.all():
        raise ValueError(f"t must rise, but it stands still at index {np.argmax(jumps) + 1}")
    _messages.warn(
        f"merged {is_lost.sum()} steps that are too short for the digits of t; "
        "if you have the steps themselves, as unzip gives them, "
        "trace(dt, du, increments=True) keeps them"
    )
    kept = np.append(~is_lost, True)
    found = _core.path_of_steps(place, np.diff(t[kept]), np.diff(u[kept]), u[kept][0])
    z: Complexes = found["z"][np.append(0, np.cumsum(~is_lost))]
    return z


def trace(
    t: ArrayLike,
    u: ArrayLike,
    geometry: Geometry = "chordal",
    *,
    domain: str | ArrayLike | None = None,
    start: Point | None = None,
    target: Point | None = None,
    increments: bool = False,
) -> Complexes:
    """Return the curve of a driver, as a complex array with one point for each time.

    Args:
        t: Rising capacity times, with shape (N + 1,).
        u: The driver at those times, with the same shape. A radial driver is an angle in radians.
        geometry, domain, start, target: As for `path`.
        increments: If true, t and u have shape (N,) and hold the steps of a driver that starts
            at 0. That keeps steps which are too short for the digits of a running total.
    """
    times, values = _checks.reals("t", t), _checks.reals("u", u)
    if len(times) != len(values):
        raise ValueError(f"t has {len(times)} values, but u has {len(values)}")
    dt, du = (times, values) if increments else (np.diff(times), np.diff(values))
    _checks.allowed("the number of steps", len(dt), "steps")
    reached = np.cumsum(du) if increments else values
    if max(dt.sum(), reached.max(), -reached.min()) > _core.LARGEST_VALUE:
        raise ValueError(f"t and u must stay within ±{_core.LARGEST_VALUE:g}")
    place = _core.Domain(*_checks.domain(geometry, domain, start, target))
    if dt.min() < _core.SHORTEST_STEP:
        is_wrong = (dt < _core.SHORTEST_STEP) & ((dt != 0) | increments)
        if not is_wrong.any():
            return _trace_with_lost_steps(place, times, values)
        index = np.argmax(is_wrong)
        raise ValueError(
            f"t must rise, but it changes by {dt[index]:g} at index {index + (not increments)}"
        )
    z: Complexes = _core.path_of_steps(place, dt, du, 0 if increments else values[0])["z"]
    return z
