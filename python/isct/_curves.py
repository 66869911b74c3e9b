"""From a curve back to its driver."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _checks, _core, _messages, _plots
from ._checks import Complexes, Point, Reals
from ._paths import Path

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Slit = Literal["tilted", "vertical"]
Ends = Literal["infinity", "axis"]
CurveGeometry = Literal["chordal", "radial", "dipolar"]
Curve = Union[ArrayLike, Path]  # noqa: UP007 (ArrayLike of NumPy 1.22 has no operator |)
Domain = Union[str, ArrayLike, None]  # noqa: UP007


@dataclass(frozen=True, eq=False, repr=False)
class Unzipped:
    """A curve's driver, with N steps. It unpacks as `t, u`."""

    t: Reals
    """The capacity time at each kept point, with shape (N + 1,)."""
    u: Reals
    """The driver at those times."""
    dt: Reals
    """The steps of t, with shape (N,). They keep digits that the differences of t have lost."""
    du: Reals
    """The steps of u."""
    kept: NDArray[np.uint32]
    """The indices of the kept points in the curve, after any reversal or subdivision."""
    repeated: int
    """How many points were skipped as equal to the one before."""
    swallowed: int
    """How many were skipped because the curve had already closed them off."""

    def __iter__(self) -> Iterator[Reals]:
        return iter((self.t, self.u))

    def __repr__(self) -> str:
        return (
            f"<isct.Unzipped: {len(self.dt)} steps until t={self.t[-1]:.4g}, "
            f"{self.repeated + self.swallowed} points skipped>"
        )

    def plot(self, ax: Axes | None = None, **style: Any) -> Axes:
        """Draw the driver against time, and return the axes."""
        ax = _plots.axes(ax)
        ax.plot(self.t, self.u, **_plots.styled(style, linewidth=0.8))
        ax.set(xlabel="capacity time $t$", ylabel="driver $U(t)$")
        return ax


@dataclass(frozen=True)
class Placer:
    """How the caller wants curves placed. A `Path` brings its own geometry, domain and target."""

    domain: tuple[Any, ...]
    choices: dict[str, object]

    @classmethod
    def checked(cls, geometry: str, domain: Domain, target: Point | None, **choices: Any) -> Placer:
        for name in ("subdivide", "split", "domain_size"):
            choices[name] = _checks.allowed_or_none(name, choices[name], "length")
        for name in ("mirror", "reverse", "either_end", "cut"):
            if not isinstance(choices[name], bool | int | np.bool_):
                raise ValueError(f"{name} must be True or False, not {choices[name]!r}")
        choices["turn"] = _checks.allowed("turn", choices["turn"])
        choices["centre"] = _checks.point("centre", choices["centre"])
        placer = cls(_checks.domain(geometry, domain, None, target), choices)
        _core.Placing(_core.Domain(*placer.domain), False, **choices)
        return placer

    def prepare(self, name: str, curve: Curve) -> tuple[Complexes, _core.Placing]:
        if not isinstance(curve, Path):
            placing = _core.Placing(_core.Domain(*self.domain), False, **self.choices)
            return _checks.curve(name, curve), placing
        if curve.curve is not None:
            raise ValueError(f"{name} holds several curves; take one, such as p.z[p.curve == 1]")
        geometry, kind, _, _, target = self.domain
        if geometry not in ("chordal", curve._domain[0]) or kind is not None or target is not None:
            raise ValueError(
                f"{name} is a Path, which knows its geometry, domain and target; leave those out"
            )
        return curve.z, _core.Placing(_core.Domain(*curve._domain), True, **self.choices)


def unzip(
    z: Curve,
    slit: Slit = "tilted",
    *,
    geometry: CurveGeometry = "chordal",
    turn: float = 0,
    mirror: bool = False,
    reverse: bool = False,
    either_end: bool = False,
    ends: Ends = "infinity",
    cut: bool = False,
    subdivide: float | None = None,
    domain_size: float | None = None,
    centre: Point = 0,
    domain: Domain = None,
    target: Point | None = None,
) -> Unzipped:
    """Find the driver that grows a curve, as the command `isct unzip` does.

    A chordal curve must stay above the horizontal line through its first point. If it does not,
    the ValueError says which of the arguments below would make it fit.

    Args:
        z: The curve's points in order: complex with shape (N,), or real with shape (N, 2).
            A `Path` will do too, and brings its geometry, domain and target.
        slit: The shape that stands for each step. "tilted" is the exact inverse of `trace`. Most
            published studies use "vertical", which is quicker, but `trace` does not undo it.
        geometry: A radial curve lies in a disc and starts on its circle. A dipolar one lies in a
            horizontal strip and starts on its lower edge.
        turn: Turns the curve anticlockwise about its first point, in degrees.
        mirror: Negates y, as image coordinates need.
        reverse: Starts the curve at its last point.
        either_end: Reverses it only if it fits from its last point alone.
        ends: "axis" is for a curve that was bound for its last point, on the axis.
        cut: Ends the curve where it leaves its domain.
        subdivide: Divides any longer segment into equal pieces.
        domain_size: The disc's radius or the strip's height, if it is not 1 or pi.
        centre: The disc's centre.
        domain: Where the curve lies, as for `path`. It starts on the boundary, and is mapped to
            its geometry's own domain.
        target: The point that it is bound for, if that is not opposite its start or the centre.
    """
    placer = Placer.checked(
        geometry,
        domain,
        target,
        turn=turn,
        centre=centre,
        mirror=mirror,
        reverse=reverse,
        either_end=either_end,
        ends=ends,
        cut=cut,
        subdivide=subdivide,
        split=None,
        domain_size=domain_size,
    )
    found = _core.unzip(*placer.prepare("z", z), slit)
    for note in found.pop("notes"):
        _messages.warn(note)
    return Unzipped(**found)
