"""Trace Schramm-Loewner evolution (SLE), and test curves and fields for it.

SLE is a family of random curves in the plane, whose roughness grows with one number, kappa. A
curve's *driver* is the real function U(t) that grows it through Loewner's equation. Points of the
plane are complex numbers. A given seed produces the same numbers here as in the program `isct`.

    >>> import isct
    >>> p = isct.path(kappa=6, steps=1000, seed=1)
    >>> t, u = isct.unzip(p.z)
    >>> bool(abs(u - p.u).max() < 1e-6)
    True
"""

from . import _checks, _core
from ._curves import Unzipped, unzip
from ._estimates import (
    estimate,
    estimate_control,
    estimate_field,
    estimate_free_field,
    estimate_lattice,
)
from ._experiments import Cardy, Dimension, cardy, dimension
from ._frames import field
from ._laws import Avoidance, Ensemble, EnsembleMap, TwoTargets, ensemble, two_targets
from ._messages import DataWarning, set_progress
from ._paths import Followed, OuterBoundary, Path, path, paths, trace
from ._samples import (
    EdgeLine,
    FreeField,
    LatticeCurve,
    LevelLines,
    edge_lines,
    free_field,
    lattice,
    level_lines,
)
from ._verdict import Control, Headline, TestResult, Verdict

__version__ = _core.VERSION

__all__ = [
    "Avoidance",
    "Cardy",
    "Control",
    "DataWarning",
    "Dimension",
    "EdgeLine",
    "Ensemble",
    "EnsembleMap",
    "Followed",
    "FreeField",
    "Headline",
    "LatticeCurve",
    "LevelLines",
    "OuterBoundary",
    "Path",
    "TestResult",
    "TwoTargets",
    "Unzipped",
    "Verdict",
    "cardy",
    "dimension",
    "edge_lines",
    "ensemble",
    "estimate",
    "estimate_control",
    "estimate_field",
    "estimate_free_field",
    "estimate_lattice",
    "field",
    "free_field",
    "lattice",
    "level_lines",
    "path",
    "paths",
    "set_progress",
    "set_threads",
    "trace",
    "two_targets",
    "unzip",
]


def set_threads(count: int) -> None:
    """Set how many threads later calls use. The default, 0, uses all. No result depends on it."""
    _core.set_thread_count(_checks.whole("count", count, 0, _core.ALLOWED["threads"][1]))
