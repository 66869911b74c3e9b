"""The four tests of SLE, for each source of curves."""

from __future__ import annotations

import numbers
import os
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Literal

from numpy.typing import ArrayLike

from . import _checks, _core, _messages
from ._checks import Point, Range
from ._curves import Curve, CurveGeometry, Domain, Ends, Placer, Slit
from ._frames import FieldOptions
from ._paths import Path
from ._samples import ModelName, model_setup
from ._verdict import Verdict, verdict_from

FitRanges = Mapping[str, Range]


def _fit_ranges(given: FitRanges | None) -> _core.FitRanges:
    if given is not None and not isinstance(given, Mapping):
        raise ValueError("fit must be a dictionary by test, such as {'dimension': (4, 50)}")
    left = dict(given or {})

    def take(test: str, kind: str = "fitted_scale") -> Range | None:
        return _checks.rising_pair(f"the fit range of {test}", left.pop(test, None), kind)

    ranges = (
        take("driver"),
        take("dimension"),
        take("winding"),
        take("left_passage", "fitted_angle"),
    )
    if left:
        raise ValueError(
            f"fit has the key {next(iter(left))!r}, but the tests are 'driver', 'dimension', "
            "'winding' and 'left_passage'"
        )
    return _core.FitRanges(*ranges)


def _is_one_point(item: Any) -> bool:
    is_pair = (
        hasattr(item, "__len__") and len(item) == 2 and isinstance(next(iter(item)), numbers.Real)
    )
    return is_pair or isinstance(item, numbers.Number)


def _each_curve(curves: Iterable[Curve]) -> Iterator[tuple[str, Curve]]:
    if isinstance(curves, Path):
        raise ValueError("curves is a single Path; to test one curve, pass [path]")
    if isinstance(curves, str | bytes | os.PathLike):
        raise ValueError("curves must be arrays, not a text or a path; load the file first")
    if hasattr(curves, "columns") or hasattr(curves, "ngroups"):
        raise ValueError(
            "curves must be separate arrays, such as "
            "(rows[['x', 'y']] for _, rows in table.groupby('curve'))"
        )
    named: Iterable[tuple[object, Curve]] = enumerate(curves)
    if isinstance(curves, Mapping):
        named = curves.items()
    for key, curve in named:
        name = f"curve {key!r}"
        if _is_one_point(curve):
            raise ValueError(f"{name} is a single point; to test one curve z, pass [z]")
        yield name, curve


def estimate(
    curves: Iterable[Curve],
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
    split: float | None = None,
    skip_unplaceable: bool = False,
    fit: FitRanges | None = None,
) -> Verdict:
    """Test independent curves for SLE and find their kappa, as `isct estimate` does.

    A verdict takes some hundreds of curves. Do not choose them by their length or their shape,
    since that changes the answer. For the contours of an image, use `estimate_field`: some
    libraries, such as scikit-image, join diagonal cells in a way that gives a wrong kappa.
    If the first curve is closed, all are taken as outlines, and only their shapes are tested.

    Args:
        curves: Any iterable of curves, each as `unzip` takes it. A generator is read once, and
            only a few of its curves are in memory at a time.
        slit, geometry, turn, mirror, reverse, either_end, ends, cut, subdivide, domain_size,
            centre, domain, target: As for `unzip`.
        split: Starts a new curve after any longer segment.
        skip_unplaceable: Skips the curves that do not fit into the domain, with a warning.
        fit: Fit ranges in place of the automatic ones, by test, such as {"dimension": (4, 50)}.
    """
    ranges = _fit_ranges(fit)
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
        split=split,
        domain_size=domain_size,
    )
    sums = _core.CurveSums(slit, bool(skip_unplaceable))
    for name, curve in _each_curve(curves):
        sums.add(name, *placer.prepare(name, curve))
    found, notes = sums.verdict(ranges)
    for note in notes:
        _messages.warn(note)
    return verdict_from(found)


def estimate_field(
    frames: ArrayLike | Iterable[Any],
    level: float | Literal["median", "mean"] = "median",
    *,
    edge: Literal["forced", "own"] = "forced",
    fit: FitRanges | None = None,
    **options: Any,
) -> Verdict:
    """Test the level lines of a field for SLE, as `isct estimate --field` does.

    One large frame gives the dimension and the winding. A verdict takes some hundreds of frames.
    Distances are in cells.

    Args:
        frames: An array with shape (rows, columns) or (frames, rows, columns), or a sequence of
            frames. They are read one at a time, so a memory map may be larger than the memory.
            NaN and masked values are missing, and end a line.
        level: The value along the lines. The median or the mean is taken in each frame.
        edge: "forced" starts lines at the edges by overwriting the outermost cells, which is valid
            only at kappa = 6. "own" is for data whose edge changes sign once.
        fit: As for `estimate`.

    Other Parameters:
        columns: (x, y, value) if `frames` is a table with a row for each point, or a list of such
            tables. A table is an array, a data frame or a mapping. Its columns are named, or
            counted from 1.
        vorticity: (u, v), two columns, arrays or channels whose vorticity is the field.
        channel: The channel, counted from 1. It is a short last index, or else the one before y.
        frame_axis: The index that counts the frames, such as -1. Further indices are frames too.
        missing: One or several values that mean "no data".
        flatten: One or several of "plane", "bow" and "rows", which are removed from each frame.
        fill_holes: Fills holes of up to 25 cells from their neighbours.
        aspect: A cell's height over its width.
        plateau: "low" or "high", the side of the cells that equal the level.
    """
    chosen = FieldOptions(**options)
    rule, ranges, steps = _checks.level(level), _fit_ranges(fit), chosen.preparation()
    stack = chosen.stack(frames)
    return verdict_from(_core.test_field(stack.frame_at, stack.count, rule, edge, ranges, steps))


def estimate_control(
    kappa: float = 6,
    samples: int = 1500,
    seed: int = 1,
    *,
    steps: int = 1000,
    tolerance: float | None = None,
    slit: Slit = "tilted",
    fit: FitRanges | None = None,
) -> Verdict:
    """Test true SLE curves, to see what the tests can tell. It is `isct estimate --kappa`.

    The curves have `steps` equal time steps, or with a `tolerance` no longer segment than that.
    """
    found = _core.test_control(
        _checks.allowed("kappa", kappa),
        _checks.allowed("seed", seed),
        _checks.allowed("steps", steps, "control_steps"),
        _checks.allowed_or_none("tolerance", tolerance, "control_tolerance"),
        slit,
        _checks.allowed("samples", samples),
        _fit_ranges(fit),
    )
    return verdict_from(found, float(kappa))


def estimate_lattice(
    model: ModelName = "percolation",
    samples: int = 1500,
    seed: int = 1,
    *,
    radius: int | None = None,
    p: float = 0.5,
    temperature: float = 1,
    fit: FitRanges | None = None,
) -> Verdict:
    """Test the curves of a lattice model, as `isct estimate --model` does. See `lattice`."""
    setup = model_setup(model, radius, seed, p, temperature)
    found = setup.test(_checks.allowed("samples", samples), _fit_ranges(fit))
    return verdict_from(found, setup.kappa if (p, temperature) == (0.5, 1) else None)


def estimate_free_field(
    kappa: float = 4,
    samples: int = 1500,
    seed: int = 1,
    *,
    side: int = 512,
    fit: FitRanges | None = None,
) -> Verdict:
    """Test the middle lines of free fields, for a kappa of at most 4. See `free_field`."""
    found = _core.test_free_field(
        _checks.real("kappa", kappa, 0, _core.LEVEL_LINE_KAPPA),
        _checks.allowed("seed", seed),
        _checks.allowed("side", side),
        _checks.allowed("samples", samples),
        _fit_ranges(fit),
    )
    return verdict_from(found, float(kappa))
