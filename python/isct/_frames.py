"""From a user's data to the frames of a field: what the data are, and how they are prepared."""

from __future__ import annotations

import math
import numbers
import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from . import _checks, _core, _messages
from ._checks import Reals

Frame = tuple[Reals, float]
"""The values, and a cell's height over its width."""
Choice = int | str
Flatten = Literal["plane", "bow", "rows"]


@dataclass(frozen=True)
class Stack:
    """Frames that are read one at a time."""

    count: int
    frame_at: Callable[[int], Frame]


def _is_table(data: Any) -> bool:
    names = getattr(getattr(data, "dtype", None), "names", None)
    return bool(names) or hasattr(data, "keys") or len(getattr(data, "shape", ())) == 2


def _part(data: Any, choice: Choice) -> Any:
    """A column or an array, by its name or by its number from 1."""
    names = getattr(getattr(data, "dtype", None), "names", None)
    keys = list(data.keys()) if hasattr(data, "keys") else list(names or ())
    if isinstance(choice, str) and choice in keys:
        return data[choice]
    count = len(keys) or data.shape[1]
    if isinstance(choice, str) and not choice.isdigit():
        raise ValueError(f"the data have no {choice!r}; choose among {keys or 'numbers from 1'}")
    number = _checks.whole("a column", int(choice), 1, count)
    return data[keys[number - 1]] if keys else data[:, number - 1]


def _choices(name: str, given: str | Sequence[Choice], counts: tuple[int, ...]) -> list[Choice]:
    parts: list[Choice] = (
        [*map(str.strip, given.split(","))] if isinstance(given, str) else [*given]
    )
    if len(parts) not in counts:
        raise ValueError(f"{name} must have {counts[-1]} names or numbers, not {len(parts)}")
    return parts


def _array_stack(data: Any, frame_axis: int | None, channel: Choice | None) -> Stack:
    """It only indexes the data, since they may be on disk."""
    if not hasattr(data, "shape"):
        items = data if hasattr(data, "__len__") and hasattr(data, "__getitem__") else list(data)
        if len(items) == 0:
            raise ValueError("frames is empty")
        if np.ndim(items[0]) < 2 or frame_axis is not None:
            return _array_stack(_checks.numbers_in("frames", items), frame_axis, channel)

        def item_at(index: int) -> Frame:
            item = (
                items[index]
                if channel is None
                else _array_stack(np.asanyarray(items[index]), None, channel).frame_at(0)[0]
            )
            return _checks.frame(f"frame {index}", item, may_be_blank=len(items) > 1), 1

        return Stack(len(items), item_at)

    shape: tuple[int, ...] = data.shape
    if len(shape) == 1 and np.dtype(data.dtype).kind == "O":
        return _array_stack(list(data), frame_axis, channel)
    if 0 in shape[:1]:
        raise ValueError("frames is empty")
    axes = list(range(len(shape)))
    index: list[Any] = [slice(None)] * len(shape)
    last = []
    if frame_axis is not None:
        last = [axes.pop(_checks.whole("frame_axis", frame_axis, -len(shape), len(shape) - 1))]
    ends_in_channels = len(axes) > 2 and shape[axes[-1]] in (3, 4)
    if channel is not None:
        if len(axes) < 3:
            raise ValueError(f"frames has the shape {shape}, which leaves no index for a channel")
        axis = axes.pop(-1 if shape[axes[-1]] <= 4 else -3)
        number = {"red": 1, "green": 2, "blue": 3}.get(str(channel), channel)
        index[axis] = _checks.whole("channel", number, 1, shape[axis]) - 1
    elif ends_in_channels:
        raise ValueError(
            f"frames has the shape {shape} of a colour image; take one channel, or the brightness"
        )
    of_frames = axes[:-2] + last
    lengths = [shape[axis] for axis in of_frames]

    def frame_at(number: int) -> Frame:
        own = list(index)
        for axis, place in zip(
            of_frames, np.unravel_index(number, lengths) if lengths else (), strict=True
        ):
            own[axis] = int(place)
        values = data[tuple(own)] if len(shape) > 2 else data
        return _checks.frame(f"frame {number}", values, may_be_blank=math.prod(lengths) > 1), 1

    return Stack(math.prod(lengths), frame_at)


def _doubt_about(shape: tuple[int, ...]) -> str | None:
    """A warning if an array of this shape is probably not what it is taken for."""
    if len(shape) == 2 and shape[1] < 16 and shape[0] > 16 * shape[1]:
        return (
            f"took the data as a field only {shape[1]} cells wide; "
            "if each row is a point instead, use columns=(1, 2, 3)"
        )
    if len(shape) > 2 and (shape[-1] < min(shape[-3:-1]) or shape[-3] == shape[-2] != shape[-1]):
        return (
            f"took the last two indices of the shape {shape} as y and x; "
            "if the last counts the frames, use frame_axis=-1"
        )
    return None


def _step_of(name: str, values: Any) -> tuple[float, int, int | None]:
    """A coordinate's step, its number of points, and the index along which it runs if it has
    two."""
    array = np.asarray(values, dtype=np.float64)
    axis = (
        int(array.shape[0] == 1 or bool(array[0, 0] == array[-1, 0])) if array.ndim == 2 else None
    )
    line = array if axis is None else array[0] if axis == 1 else array[:, 0]
    even = np.linspace(line[0], line[-1], len(line))
    step = float(even[1] - even[0]) if line.ndim == 1 and len(line) > 1 else 0.0
    if step == 0 or not np.abs(line - even).max() <= 0.45 * abs(step):
        raise ValueError(f"{name} is not a coordinate of a regular grid")
    return step, len(line), axis


@dataclass(frozen=True)
class FieldOptions:
    """The options of `estimate_field` that say what the data are and prepare them."""

    columns: str | Sequence[Choice] | None = None
    vorticity: str | Sequence[Choice] | None = None
    channel: Choice | None = None
    frame_axis: int | None = None
    missing: float | Sequence[float] = ()
    fill_holes: bool = False
    aspect: float | None = None
    flatten: Flatten | Sequence[Flatten] = ()
    plateau: Literal["low", "high"] | None = None

    def preparation(self) -> _core.Preparation:
        marks = [self.missing] if isinstance(self.missing, numbers.Real) else self.missing
        return _core.Preparation(
            _checks.reals("missing", np.ravel(marks)).tolist() if np.size(marks) else [],
            [self.flatten] if isinstance(self.flatten, str) else list(self.flatten),
            bool(self.fill_holes),
            _checks.allowed_or_none("aspect", self.aspect),
            self.plateau,
        )

    def stack(self, data: Any) -> Stack:
        """Also warns of what the first frame suggests."""
        if isinstance(data, str | bytes | os.PathLike):
            raise ValueError("frames must be an array or a sequence of arrays; load the data first")
        stack = self._stack_of(data)
        is_plain = (self.columns, self.vorticity, self.channel, self.frame_axis) == (None,) * 4
        doubt = _doubt_about(getattr(data, "shape", ())) if is_plain else None
        for hint in [doubt] if doubt else self.preparation().hints(stack.frame_at(0)):
            _messages.warn(hint)
        return stack

    def _stack_of(self, data: Any) -> Stack:
        if self.columns is None and self.vorticity is None:
            if hasattr(data, "keys") and not hasattr(data, "shape"):
                raise ValueError(
                    "frames must be an array or a sequence of arrays; load the data first, "
                    "or give columns or vorticity"
                )
            return _array_stack(data, self.frame_axis, self.channel)
        if isinstance(data, list | tuple) and all(map(_is_table, data)):
            stacks = [self._stack_of(table) for table in data]
            places = [(stack, i) for stack in stacks for i in range(stack.count)]
            return Stack(len(places), lambda i: places[i][0].frame_at(places[i][1]))
        velocity = [] if self.vorticity is None else _choices("vorticity", self.vorticity, (2,))
        if not _is_table(data):
            if not velocity:
                raise ValueError("columns needs a table with a row for each point")
            return self._vorticity(
                [_array_stack(data, self.frame_axis, c) for c in velocity], 1, self.aspect or 1
            )
        if velocity and np.ndim(_part(data, velocity[0])) > 1:
            return self._vorticity_of_arrays(data, velocity)
        chosen = _choices("columns", self.columns or (1, 2), (2,) if velocity else (3,)) + velocity
        x, y, *values = (
            np.ascontiguousarray(
                _checks.numbers_in("a column", _part(data, c)), dtype=np.float64
            ).ravel()
            for c in chosen
        )
        if any(len(column) != len(x) for column in (y, *values)):
            raise ValueError("the columns differ in length")
        is_in_degrees = str(chosen[0]).lower() in ("lon", "long", "longitude")
        frames = _core.frames_of_points(x, y, values, is_in_degrees, self.preparation())
        return Stack(len(frames), frames.__getitem__)

    def _vorticity_of_arrays(self, data: Any, velocity: list[Choice]) -> Stack:
        parts = [_array_stack(_part(data, c), self.frame_axis, self.channel) for c in velocity]
        if self.columns is None and not ("x" in data and "y" in data):
            return self._vorticity(parts, 1, self.aspect or 1)
        x, y = _choices("columns", self.columns or "x,y", (2,))
        x_step, x_points, x_axis = _step_of(repr(x), _part(data, x))
        y_step, y_points, _ = _step_of(repr(y), _part(data, y))
        shape = parts[0].frame_at(0)[0].shape
        is_turned = x_points != shape[1] if x_axis is None else x_axis == 0
        if shape != ((x_points, y_points) if is_turned else (y_points, x_points)):
            raise ValueError(
                f"x and y have {x_points} and {y_points} points, but a frame has the shape {shape}"
            )
        if x_axis is None and x_points == y_points:
            _messages.warn("took the last index of the square arrays as x; if it is y, transpose")
        return self._vorticity(parts, x_step, y_step, is_turned)

    def _vorticity(
        self, parts: list[Stack], x_step: float, y_step: float, is_turned: bool = False
    ) -> Stack:
        if parts[0].count != parts[1].count:
            raise ValueError("the two components of the velocity differ in their number of frames")

        def frame_at(index: int) -> Frame:
            u, v = (part.frame_at(index)[0] for part in parts)
            if is_turned:
                u, v = np.ascontiguousarray(u.T), np.ascontiguousarray(v.T)
            return _core.vorticity(u, v, x_step, y_step, self.preparation())

        return Stack(parts[0].count, frame_at)

    def one_frame(self, data: Any) -> Frame:
        if self.columns is None and self.vorticity is None and self.channel is None:
            return _checks.frame("frame", data), 1
        stack = self._stack_of(data)
        if stack.count > 1:
            raise ValueError(f"the data hold {stack.count} frames, and not one")
        return stack.frame_at(0)


def field(data: Any, frame: int = 0, **options: Any) -> Reals:
    """Return one frame of a field as it is measured, to look at. `options` are as for
    `estimate_field`, and frames are counted from 0."""
    chosen = FieldOptions(**options)
    stack = chosen.stack(data)
    number = _checks.whole("frame", frame, 0, stack.count - 1)
    return chosen.preparation().apply(stack.frame_at(number))[0]
