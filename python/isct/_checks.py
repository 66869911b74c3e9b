"""Turns what a caller gives into what the library takes, or raises ValueError with the cause."""

from __future__ import annotations

import math
import numbers
import os
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core

Reals = NDArray[np.float64]
Complexes = NDArray[np.complex128]
Point = complex | Sequence[float]
Range = tuple[float, float]


def real(name: str, value: Any, low: float, high: float) -> float:
    if not isinstance(value, numbers.Real) or not low <= float(value) <= high:
        raise ValueError(f"{name} must be a number from {low:g} to {high:g}, not {value!r}")
    return float(value)


def whole(name: str, value: Any, low: int, high: int) -> int:
    """A float such as 1e6 counts as whole."""
    number: Any = value
    if not (isinstance(value, numbers.Real) and low <= number <= high and number == int(number)):
        raise ValueError(f"{name} must be a whole number from {low} to {high}, not {value!r}")
    return int(number)


def allowed(name: str, value: Any, kind: str | None = None) -> Any:
    """A number within the library's range for its kind, which by default is its name."""
    low, high = _core.ALLOWED[kind or name]
    return (whole if isinstance(low, int) else real)(name, value, low, high)


def allowed_or_none(name: str, value: Any, kind: str | None = None) -> Any:
    return None if value is None else allowed(name, value, kind)


def level(value: float | str) -> float | str:
    return value if isinstance(value, str) else real("level", value, -1e300, 1e300)


def pair(name: str, value: ArrayLike) -> Range:
    values = reals(name, value)
    if len(values) != 2:
        raise ValueError(f"{name} must be two numbers, not {len(values)}")
    return float(values[0]), float(values[1])


def rising_pair(name: str, value: Any, kind: str) -> Range | None:
    low, high = _core.ALLOWED[kind]
    if value is None:
        return None
    ends = reals(name, value)
    if len(ends) != 2 or not low <= ends[0] < ends[1] <= high:
        raise ValueError(f"{name} must be two rising numbers from {low:g} to {high:g}")
    return float(ends[0]), float(ends[1])


def point(name: str, value: Point) -> complex:
    """A complex number, or a pair (x, y)."""
    return complex(curve(name, [value], least=1)[0])


def followed(value: Point | ArrayLike | None) -> list[complex]:
    """Two real numbers could be one point or two points of the axis, so they are refused."""
    array = np.atleast_1d(numbers_in("follow", [] if value is None else value))
    if array.shape == (2,) and array.dtype.kind != "c":
        x, y = array
        raise ValueError(
            f"follow={value!r} is ambiguous; write [({x}, {y})] for one point, "
            f"or [({x}, 0), ({y}, 0)] for two points of the axis"
        )
    points = curve("follow", array.astype(complex) if array.ndim == 1 else array, least=0)
    for z in points:
        allowed("the x of a followed point", z.real, "coordinate")
        real("the y of a followed point", z.imag, 0, _core.ALLOWED["coordinate"][1])
    return [complex(z.real, abs(z.imag)) for z in points]


def domain(
    geometry: str, kind: str | ArrayLike | None, start: Point | None, target: Point | None
) -> tuple[Any, ...]:
    """The arguments of `_core.Domain`."""
    names = ("half-plane", "disc", "strip", "square", "triangle")
    if isinstance(kind, str) and kind not in names:
        raise ValueError(f"domain must be one of {names} or a polygon's corners, not {kind!r}")
    polygon: Complexes = np.empty(0, np.complex128)
    if kind is not None and not isinstance(kind, str):
        kind, polygon = "polygon", curve("domain", kind, least=3)
    return (
        geometry,
        kind,
        polygon,
        None if start is None else point("start", start),
        None if target is None else point("target", target),
    )


def only_for(choice: str, chosen: object, owners: dict[str, tuple[object, str]]) -> None:
    """Refuses an argument that the choice would ignore. `owners` gives each argument's value, and
    the choice that uses it."""
    for name, (value, owner) in owners.items():
        if value is not None and chosen != owner:
            raise ValueError(f"{name} has an effect only with {choice}={owner!r}")


def numbers_in(name: str, value: ArrayLike) -> NDArray[Any]:
    """Masked values become NaN."""
    if isinstance(value, str | bytes | os.PathLike):
        raise ValueError(f"{name} must be an array, not a text or a path; load the file first")
    if hasattr(value, "z") and hasattr(value, "plot") and not hasattr(value, "columns"):
        raise ValueError(f"{name} must be an array; pass this result's points, which are its .z")
    given: Any = list(value) if isinstance(value, Iterator) else value
    has_masked_rows = isinstance(given, list | tuple) and any(map(np.ma.isMaskedArray, given))
    try:
        array = np.ma.stack(given) if has_masked_rows else np.asanyarray(given)
    except ValueError as error:
        raise ValueError(f"{name} is not an array, since its rows differ in length") from error
    if array.dtype.kind not in "biufc":
        raise ValueError(
            f"{name} must be an array of numbers, but its dtype is {array.dtype}"
            + ("; try .astype(float)" if array.dtype.kind == "O" else "")
        )
    if isinstance(array, np.ma.MaskedArray):
        masked: Any = array
        array = masked.astype(np.result_type(array.dtype, np.float64)).filled(math.nan)
    return np.asarray(array)


def _refuse_unless_finite(name: str, array: NDArray[Any]) -> None:
    finite = np.isfinite(array)
    if not finite.all():
        index = int(np.argmin(finite))
        fault = "NaN or masked" if np.isnan(array[index]) else "infinite"
        raise ValueError(f"{name} is {fault} at index {index}")


def reals(name: str, value: ArrayLike) -> Reals:
    array = numbers_in(name, value)
    if array.ndim != 1 or array.dtype.kind == "c":
        raise ValueError(
            f"{name} must be real with shape (N,), not {array.dtype} with shape {array.shape}"
        )
    values: Reals = np.ascontiguousarray(array, dtype=np.float64)
    _refuse_unless_finite(name, values)
    return values


def curve(name: str, value: ArrayLike, least: int = 2) -> Complexes:
    array = numbers_in(name, value)
    is_complex = array.dtype.kind == "c"
    points: Complexes
    if array.ndim == 1 and (is_complex or len(array) < 2):
        points = np.ascontiguousarray(array, dtype=np.complex128)
    elif array.ndim == 2 and array.shape[1] == 2 and not is_complex:
        points = np.ascontiguousarray(array, dtype=np.float64).view(np.complex128)[:, 0]
    else:
        lies_on_its_side = array.ndim == 2 and array.shape[0] == 2 and not is_complex
        raise ValueError(
            f"{name} must be complex with shape (N,), or real with shape (N, 2), "
            f"not {array.dtype} with shape {array.shape}"
            + ("; transpose it" if lies_on_its_side else "")
        )
    if len(points) < least:
        raise ValueError(f"{name} must have at least {least} points, not {len(points)}")
    _refuse_unless_finite(name, points)
    return points


def frame(name: str, value: ArrayLike, may_be_blank: bool = False) -> Reals:
    """NaN is allowed, and marks a missing value."""
    array = numbers_in(name, value)
    if array.ndim != 2 or array.dtype.kind == "c":
        raise ValueError(
            f"{name} must be real with shape (rows, columns), "
            f"not {array.dtype} with shape {array.shape}"
        )
    values: Reals = np.ascontiguousarray(array, dtype=np.float64)
    if min(values.shape) < 2:
        raise ValueError(f"{name} must have at least 2 rows and 2 columns, not {values.shape}")
    if not may_be_blank and not np.isfinite(values).any():
        raise ValueError(f"{name} has no value that is a finite number")
    return values
