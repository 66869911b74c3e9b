"""What the results' plots share. matplotlib is imported only when a plot is asked for."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

import numpy as np

from ._checks import Complexes, Reals

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def axes(given: Axes | None) -> Axes:
    if given is not None:
        return given
    try:
        import matplotlib.pyplot as plt
    except ImportError as error:
        raise ImportError("plot() needs matplotlib, which is not installed") from error
    return plt.subplots(layout="constrained")[1]


def styled(given: dict[str, Any], **usual: Any) -> dict[str, Any]:
    """The user's options for matplotlib, and ours where those leave them open."""
    long_names = {
        "c": "color",
        "colors": "color",
        "lw": "linewidth",
        "linewidths": "linewidth",
        "ls": "linestyle",
    }
    return {long_names.get(name, name): value for name, value in (*usual.items(), *given.items())}


def draw_lines(ax: Axes, lines: Iterable[Complexes], **style: Any) -> None:
    """Draws curves with equal scales in x and y."""
    from matplotlib.collections import LineCollection

    corners = [np.column_stack([line.real, line.imag]) for line in lines]
    style = styled(style, linewidth=0.7)
    if "color" in style:
        style.pop("array", None)
        style.pop("cmap", None)
    ax.add_collection(LineCollection(corners, **style))
    ax.autoscale_view()
    ax.set(aspect="equal", xlabel="$x$", ylabel="$y$")


def draw_growth(
    ax: Axes, z: Complexes, breaks: Iterable[int] = (), t: Reals | None = None, **style: Any
) -> None:
    """Draws a curve whose colour changes from its start to its end, or with the times `t`. The
    segment that ends at each of the `breaks` is left out."""
    gaps = set(breaks)
    starts = sorted(gaps | set(range(0, len(z) - 1, max(1, len(z) // 256))))
    ends = [*starts[1:], len(z)]
    pieces = [z[a : b + (b not in gaps)] for a, b in zip(starts, ends, strict=True)]
    draw_lines(
        ax,
        pieces,
        **styled(style, array=np.array(starts) if t is None else t[starts], cmap="viridis"),
    )
