from collections.abc import Callable
from typing import Any

from ._checks import Complexes, Reals

_Range = tuple[float, float] | None
_Fields = dict[str, Any]
_Frame = tuple[Reals, float]

VERSION: str
ALLOWED: dict[str, tuple[Any, Any]]
LEVEL_LINE_KAPPA: float
LARGEST_VALUE: float
SHORTEST_STEP: float

class Domain:
    def __init__(
        self,
        geometry: str,
        kind: str | None,
        polygon: Complexes,
        start: complex | None,
        target: complex | None,
        /,
    ) -> None: ...
    @property
    def is_plain(self) -> bool: ...
    @property
    def is_bounded(self) -> bool: ...
    @property
    def unit(self) -> float: ...
    @property
    def usual_time(self) -> float: ...
    def boundary(self, low: complex, high: complex, /) -> Complexes: ...

class PathRequest:
    def __init__(
        self,
        domain: Domain,
        kappa: float,
        seed: int,
        steps: int,
        time: float,
        follow: list[complex],
        samples: int,
        /,
    ) -> None: ...
    def walk(self) -> list[_Fields]: ...
    def brownian(self, tolerance: float, to_target: bool, /) -> list[_Fields]: ...
    def formula(self, formula: str, /) -> list[_Fields]: ...
    def forced(self, rho: float, force_point: float, /) -> list[_Fields]: ...
    def fractional(self, hurst: float, /) -> list[_Fields]: ...
    def levy(self, alpha: float, /) -> list[_Fields]: ...
    def dyson(self, curves: int, /) -> list[_Fields]: ...

class Placing:
    def __init__(self, domain: Domain, is_of_path: bool, /, **choices: object) -> None: ...

class Preparation:
    def __init__(
        self,
        missing: list[float],
        flatten: list[str],
        fill_holes: bool,
        aspect: float | None,
        plateau: str | None,
        /,
    ) -> None: ...
    def apply(self, frame: _Frame, /) -> _Frame: ...
    def hints(self, frame: _Frame, /) -> list[str]: ...

class FitRanges:
    def __init__(
        self, lags: _Range, dimension: _Range, winding: _Range, angles: _Range, /
    ) -> None: ...

class CurveSums:
    def __init__(self, slit: str, skips: bool, /) -> None: ...
    def add(self, name: str, points: Complexes, placing: Placing, /) -> None: ...
    def verdict(self, ranges: FitRanges, /) -> tuple[_Fields, list[str]]: ...

class Model:
    def __init__(
        self, name: str, radius: int | None, seed: int, p: float, temperature: float, /
    ) -> None: ...
    @property
    def kappa(self) -> float: ...
    def sample(self, stream: int, /) -> tuple[Complexes, Complexes]: ...
    def test(self, curves: int, ranges: FitRanges, /) -> _Fields: ...

def set_thread_count(count: int, /) -> None: ...
def path_of_steps(domain: Domain, dt: Reals, du: Reals, start: float, /) -> _Fields: ...
def unzip(points: Complexes, placing: Placing, slit: str, /) -> _Fields: ...
def left_passage(kappa: float, angle: float, /) -> float: ...
def frames_of_points(
    x: Reals, y: Reals, values: list[Reals], is_in_degrees: bool, steps: Preparation, /
) -> list[_Frame]: ...
def vorticity(
    u: Reals, v: Reals, x_step: float, y_step: float, steps: Preparation, /
) -> _Frame: ...
def level_lines(
    frame: _Frame, level: float | str, steps: Preparation, /
) -> tuple[Complexes, Any, float]: ...
def edge_lines(
    frame: _Frame, level: float | str, edge: str, steps: Preparation, /
) -> list[tuple[Complexes, Complexes, Complexes]]: ...
def free_field(
    kappa: float, seed: int, side: int, angles: int, /
) -> tuple[Reals, list[Complexes], list[float]]: ...
def ensemble(
    domain: Domain,
    kappa: float,
    seed: int,
    samples: int,
    tolerance: float | None,
    x: float,
    ratio: float,
    /,
) -> _Fields: ...
def outer_boundary(z: Complexes, kappa: float | None, /) -> _Fields: ...
def two_targets(
    radius: int, seed: int, p: float, targets: list[float], /
) -> tuple[Complexes, Complexes, int]: ...
def test_control(
    kappa: float,
    seed: int,
    steps: int,
    tolerance: float | None,
    slit: str,
    samples: int,
    ranges: FitRanges,
    /,
) -> _Fields: ...
def test_field(
    frame_at: Callable[[int], _Frame],
    count: int,
    level: float | str,
    edge: str,
    ranges: FitRanges,
    steps: Preparation,
    /,
) -> _Fields: ...
def test_free_field(
    kappa: float, seed: int, side: int, samples: int, ranges: FitRanges, /
) -> _Fields: ...
def dimension(
    kappa: float,
    method: str,
    seed: int,
    samples: int | None,
    steps: list[int] | None,
    finest: int | None,
    fit: tuple[int, int] | None,
    /,
) -> _Fields: ...
def cardy(
    kappa: float,
    method: str,
    seed: int,
    samples: int | None,
    x: float | None,
    height: float | None,
    steps: int,
    time: float,
    /,
) -> _Fields: ...
