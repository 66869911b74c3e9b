"""Curves that come from a grid: lattice models, level lines and the free field."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _checks, _core, _plots
from ._checks import Complexes, Reals
from ._frames import FieldOptions

if TYPE_CHECKING:
    from matplotlib.axes import Axes

ModelName = Literal[
    "loop-erased", "self-avoiding", "ising", "harmonic", "fk-ising", "percolation", "spanning-tree"
]


@dataclass(frozen=True, eq=False, repr=False)
class LatticeCurve:
    """One curve of a lattice model. Lengths are in lattice spacings."""

    z: Complexes
    """The curve in the upper half-plane, from 0 out to the radius, ready for `unzip`."""
    on_lattice: Complexes
    """The same curve where the model makes it. For three models that is a half-disc."""
    model: str
    kappa: float
    """The kappa of the SLE that the critical model tends to."""

    def __repr__(self) -> str:
        return f"<isct.LatticeCurve: {self.model}, {len(self.z)} points>"

    def plot(self, ax: Axes | None = None, **style: Any) -> Axes:
        """Draw the curve on its lattice, coloured from start to end, and return the axes."""
        ax = _plots.axes(ax)
        _plots.draw_growth(ax, self.on_lattice, **style)
        ax.set_title(self.model)
        return ax


def model_setup(
    model: str, radius: int | None, seed: int, p: float, temperature: float
) -> _core.Model:
    return _core.Model(
        model,
        _checks.allowed_or_none("radius", radius),
        _checks.allowed("seed", seed),
        _checks.allowed("p", p),
        _checks.allowed("temperature", temperature),
    )


def lattice(
    model: ModelName = "percolation",
    radius: int = 200,
    seed: int = 1,
    *,
    p: float = 0.5,
    temperature: float = 1,
) -> LatticeCurve:
    """Sample one curve of a lattice model, as the command `isct lattice` does.

    Args:
        model: "loop-erased", "self-avoiding", "ising", "harmonic", "fk-ising", "percolation" or
            "spanning-tree".
        radius: How far the curve goes from its start, in lattice spacings.
        seed: Different seeds give independent curves.
        p: For percolation, the probability of one colour. It is critical at 0.5.
        temperature: For both Ising models, in units of the critical temperature.
    """
    setup = model_setup(model, radius, seed, p, temperature)
    on_lattice, z = setup.sample(0)
    return LatticeCurve(z, on_lattice, model, setup.kappa)


@dataclass(frozen=True, eq=False, repr=False)
class LevelLines:
    """A sequence of lines, each a complex array. Row y and column x of the frame is at x + iy."""

    points: Complexes
    """The points of all lines, one line after another."""
    starts: NDArray[np.uint64]
    """Where each line starts in `points`, and last the number of points."""
    level: float
    aspect: float = 1
    """A cell's height over its width."""

    def __len__(self) -> int:
        return len(self.starts) - 1

    @overload
    def __getitem__(self, index: int) -> Complexes: ...
    @overload
    def __getitem__(self, index: slice) -> list[Complexes]: ...
    def __getitem__(self, index: int | slice) -> Complexes | list[Complexes]:
        if isinstance(index, slice):
            return [self[line] for line in range(len(self))[index]]
        line = range(len(self))[index]
        return self.points[self.starts[line] : self.starts[line + 1]]

    def __iter__(self) -> Iterator[Complexes]:
        return (self[line] for line in range(len(self)))

    def __repr__(self) -> str:
        return f"<isct.LevelLines: {len(self)} lines at the level {self.level:.6g}>"

    def plot(self, ax: Axes | None = None, **style: Any) -> Axes:
        """Draw the lines, and return the axes."""
        ax = _plots.axes(ax)
        _plots.draw_lines(ax, self, **_plots.styled(style, color="black", linewidth=0.4))
        ax.set_aspect(self.aspect)
        return ax


def level_lines(
    frame: ArrayLike, level: float | Literal["median", "mean"] = "median", **options: Any
) -> LevelLines:
    """Find all lines on which a field has one value, as the command `isct field` does.

    Each line has the higher values on its right, and a closed line repeats its first point. To
    test a field, use `estimate_field`: choosing among these lines by hand biases the answer.

    Args:
        frame: A real array with shape (rows, columns). NaN and masked values end a line.
        level: The value, or the frame's median or mean.
        options: As for `estimate_field`. The lines are in cells, whatever the aspect is.
    """
    chosen = FieldOptions(**options)
    given = chosen.one_frame(frame)
    lines = _core.level_lines(given, _checks.level(level), chosen.preparation())
    return LevelLines(*lines, chosen.aspect or given[1])


@dataclass(frozen=True, eq=False)
class EdgeLine:
    """A level line that starts at an edge of its frame, with its driver."""

    z: Complexes
    """Its points in the upper half-plane whose axis is that edge, from 0 on."""
    t: Reals
    u: Reals
    """The capacity time and the driver at each point, by vertical slits."""
    in_frame: Complexes
    """The same points as column + 1j * row."""


def edge_lines(
    frame: ArrayLike,
    level: float | Literal["median", "mean"] = "median",
    *,
    edge: Literal["forced", "own"] = "forced",
    **options: Any,
) -> list[EdgeLine]:
    """Find the lines of one frame whose drivers `estimate_field` tests, with the same arguments."""
    chosen = FieldOptions(**options)
    found = _core.edge_lines(
        chosen.one_frame(frame), _checks.level(level), edge, chosen.preparation()
    )
    return [EdgeLine(z, driver.real, driver.imag, in_frame) for z, driver, in_frame in found]


@dataclass(frozen=True, eq=False, repr=False)
class FreeField:
    """A Gaussian free field, with the lines that start in the middle of its bottom edge."""

    values: Reals
    """The field, with shape (side, side). The first index is y."""
    lines: list[Complexes]
    """In cells: the flow lines, or the one level line at kappa = 4."""
    angles: list[float]
    """The angle of each line, in radians. Up to kappa = 4, the one at 0 tends to SLE(kappa)."""
    kappa: float

    def __repr__(self) -> str:
        side = len(self.values)
        return f"<isct.FreeField: {side} by {side}, kappa={self.kappa:g}, {len(self.lines)} lines>"

    def plot(self, ax: Axes | None = None, **style: Any) -> Axes:
        """Draw the field with its lines, coloured by angle, and return the axes."""
        ax = _plots.axes(ax)
        reach = float(np.quantile(np.abs(self.values), 0.99))
        ax.imshow(self.values, origin="lower", cmap="RdBu_r", vmin=-reach, vmax=reach, alpha=0.5)
        _plots.draw_lines(
            ax, self.lines, **_plots.styled(style, array=np.array(self.angles), cmap="viridis")
        )
        ax.set_title(rf"$\kappa = {self.kappa:.4g}$")
        return ax


def free_field(kappa: float = 4, seed: int = 1, *, side: int = 512, angles: int = 25) -> FreeField:
    """Sample the Gaussian free field and its lines, as the command `isct field` does.

    Args:
        kappa: It decides the boundary values. Above 4 the field and its lines are those of
            16/kappa. The two at ±pi/2 then bound a counterflow line, which is not computed.
        seed: It decides the random part, which is the same for every kappa.
        side: The number of cells along each edge, from 16 to 4096.
        angles: The number of flow lines, unless kappa is 4.
    """
    values, lines, directions = _core.free_field(
        _checks.allowed("kappa", kappa),
        _checks.allowed("seed", seed),
        _checks.allowed("side", side),
        _checks.allowed("angles", angles),
    )
    return FreeField(values.reshape(int(side), -1), lines, directions, float(kappa))
